"""b-matching and matchoids."""
from __future__ import annotations

import functools
from typing import Any

from ._answers import answer_of_edges
from ._demands import add_isolated_nodes
from ._matrices import matrix_input
from ._problem import Problem, Request, front_end
from ._roles import choices_input, edge_roles, table_input
from ._tables import table_of


def graph_problem(request: Request, source: Any, wanted_roles: list[str]) -> Problem:
    names, settings = request.names, request.settings
    spell_answer = functools.partial(answer_of_edges, names=names)
    if data := request.file or matrix_input(source, settings, names):
        return Problem(data, spell_answer)
    if settings.get("format") == "choices":
        return Problem(choices_input(table_of(source), names), spell_answer)
    table = table_of(source, bool(settings.get("bipartite")))
    weight = ["weight"] if settings.get("weighted") else []
    roles = edge_roles(table, settings.get("columns"), settings.get("where", []),
                       wanted_roles + weight)
    settings["format"] = "table"
    data = table_input(table, roles, names, settings)
    add_isolated_nodes(source, names, settings)
    return Problem(data, spell_answer, table, roles.warnings)


@front_end
def bmatch(request: Request, source: Any) -> Problem:
    """The most edges, or the heaviest, with from its minimum to its capacity at each vertex.

    `source` is a path, rows (u, v) or (u, v, weight), a table with named columns, a NetworkX graph,
    a sparse matrix, with format="matrix" a grid, or with format="choices" rows of a name and its
    ranked choices. `capacity` and `minimum` may be pairs, for the two columns. `capacities` may be
    a dict of the vertices that differ, each with its capacity or with (minimum, capacity).
    `require` and `forbid` may list pairs.
    """
    return graph_problem(request, source, ["u", "v"])


@front_end
def matchoid(request: Request, source: Any) -> Problem:
    """The most edges that are independent in the matroid at each vertex.

    `source` is a path, a system file as a dict, or edges with a class: rows (u, v, class), a table
    with named columns or a NetworkX graph. Then u takes at most `per_class` edges of a class, and
    each vertex its capacity in all; both are 1 by default.
    """
    return graph_problem(request, source, ["u", "v", "class"])
