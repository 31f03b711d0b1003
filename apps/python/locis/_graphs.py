"""b-matching and matchoids."""
from __future__ import annotations

from typing import Any, Callable

from . import _core
from ._answers import answer_of_edges
from ._arguments import file_input, optional_count
from ._chosen_rows import chosen_rows
from ._demands import Capacities, Counts, Demands, Pairs
from ._matrices import matrix_of
from ._names import Names
from ._problem import Problem, front_end
from ._tables import Columns, columns_text, edge_places, table_of


def graph_problem(reader: Callable[[_core.GraphSettings], _core.Reader], source: Any,
                  roles: list[str], names: Names, demands: Demands, bipartite: bool, weighted: bool,
                  columns: Columns, format: str, header: bool | None, skip_incomplete: bool,
                  sheet: str) -> Problem:
    text, table = columns_text(columns), None
    layout = _core.TableSettings(header, skip_incomplete, sheet)
    if file := file_input(source):
        data = file
    elif matrix := matrix_of(source, format, columns, names):
        data, format, header = matrix
        layout = _core.TableSettings(header, False, "")
    else:
        table, format = table_of(source), "table"
        places = edge_places(table, columns, roles + (["weight"] if weighted else []))
        bipartite = bipartite or table.has_two_sides(places)
        data, text = table.as_input(places, names, skip_incomplete)
        layout = table.settings(skip_incomplete)
        if hasattr(source, "edges") and hasattr(source, "nodes"):
            demands = demands.with_isolated([node for node in source if node not in names])
    numbered = None if file else names
    capacity, capacities, assignment = demands.settings(numbered)
    settings = _core.GraphSettings(capacity, capacities, bipartite, weighted, text, format, layout,
                                   assignment)
    return Problem(reader(settings), data, lambda given: answer_of_edges(given, numbered),
                   not file, lambda answer: chosen_rows(answer, table))


@front_end
def bmatch(names: Names, source: Any, *, capacity: Counts = 1, capacities: Capacities = None,
           minimum: Counts = 0, perfect: bool = False, minimize: bool = False,
           most_edges: bool = False, require: Pairs = None, forbid: Pairs = None,
           bipartite: bool = False, weighted: bool = False, columns: Columns = None,
           format: str = "", header: bool | None = None, skip_incomplete: bool = False,
           sheet: str = "") -> Problem:
    """The most edges, or the heaviest, with from its minimum to its capacity at each vertex.

    `source` is a path, rows (u, v) or (u, v, weight), a pandas frame, a NetworkX graph, a sparse
    matrix, or with format="matrix" a grid. `capacity` and `minimum` may be pairs, for the two
    columns. `capacities` holds the vertices that differ, each with its capacity or with (minimum,
    capacity). `require` and `forbid` list pairs.
    """
    demands = Demands(capacity, capacities, minimum, perfect, minimize, most_edges, require, forbid)
    return graph_problem(_core.bmatch, source, ["u", "v"], names, demands, bipartite, weighted,
                         columns, format, header, skip_incomplete, sheet)


@front_end
def matchoid(names: Names, source: Any, *, per_class: int | None = None,
             capacity: Counts | None = None, capacities: Capacities = None, minimum: Counts = 0,
             perfect: bool = False, minimize: bool = False, most_edges: bool = False,
             require: Pairs = None, forbid: Pairs = None, bipartite: bool = False,
             weighted: bool = False, columns: Columns = None, format: str = "",
             header: bool | None = None, skip_incomplete: bool = False, sheet: str = "") -> Problem:
    """The most edges that are independent in the matroid at each vertex.

    `source` is a path, a system file as a dict, or edges with a class: rows (u, v, class), a pandas
    frame or a NetworkX graph. Then u takes at most `per_class` edges of a class, and each vertex
    its capacity in all; both are 1 by default.
    """
    def reader(settings: _core.GraphSettings) -> _core.Reader:
        return _core.matchoid(
            _core.MatchoidSettings(settings, optional_count("per_class", per_class)))

    demands = Demands(capacity, capacities, minimum, perfect, minimize, most_edges, require, forbid)
    return graph_problem(reader, source, ["u", "v", "class"], names, demands, bipartite, weighted,
                         columns, format, header, skip_incomplete, sheet)
