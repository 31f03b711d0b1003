"""Schedules of meetings."""
from __future__ import annotations

import functools
from typing import Any

from ._answers import answer_of_meetings
from ._demands import add_isolated_nodes
from ._matrices import matrix_input
from ._problem import Problem, Request, front_end
from ._roles import edge_roles, given_roles, table_input
from ._tables import table_of
from ._timed import ROLES, timed_roles, with_single_times


@front_end
def schedule(request: Request, source: Any) -> Problem:
    """A time for as many wishes as possible, such that nobody is in two meetings at once.

    `source` is a path, rows (u, v) or (u, v, weight), a table with named columns, or a NetworkX
    graph. `slots` is a number, a text such as "09:00-12:00/20m", or a list of names, of starts, or
    of (start, end). `available` and `busy` may be a dict with a list of such times for each person,
    or a frame. If none of the three is given, or `columns` names a column t, each row is one
    possible time for its pair, as in `timed`.
    """
    names, settings = request.names, request.settings
    spell_answer = functools.partial(answer_of_meetings, names=names)
    if data := request.file or (settings.get("format") and matrix_input(source, settings, names)):
        return Problem(data, spell_answer, has_times=True)
    table = table_of(source, bool(settings.get("bipartite")))
    where = settings.get("where", [])
    given = given_roles(table, settings.get("columns"), ROLES)
    has_slots = bool({"slots", "available", "busy"} & settings.keys())
    if given.keys() - {"u", "v", "weight"} or not (has_slots or table.width() == 2):
        if settings.get("weighted") and "weight" in table.names():
            given.setdefault("weight", table.place_of("weight"))
        roles = timed_roles(table, given, where)
        if "t" in roles.places and len(table):
            table = with_single_times(table, roles.places["t"])
    else:
        has_weights = settings.get("weighted") and table.width() != 2
        roles = edge_roles(table, settings.get("columns"), where,
                           ["u", "v", "weight"] if has_weights else ["u", "v"])
        settings["format"] = "table"
    data = table_input(table, roles, names, settings)
    add_isolated_nodes(source, names, settings)
    return Problem(data, spell_answer, table, roles.warnings, has_times=True)
