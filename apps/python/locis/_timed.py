"""Timed matching."""
from __future__ import annotations

import functools
from typing import Any

from . import _core
from ._answers import answer_of_edges
from ._columns import cells_of
from ._demands import add_isolated_nodes
from ._problem import Problem, Request, front_end
from ._roles import (LISTS, SAMPLED_ROWS, Roles, columns_text, given_roles, recognised_roles,
                     table_input)
from ._tables import RowTable, Table, table_of

ROLES = ("u", "v", "t", "end", "duration", "date", "end_date", "year", "month", "day", "hour",
         "minute", "second", "weight")


def timed_roles(table: Table, places: dict[str, int], where: list[str]) -> Roles:
    if table.header and len(table):
        if found := recognised_roles(
                table, places, lambda sample, given: _core.timed_columns(sample, given, where)):
            return found
    if {"u", "v", "t"} <= places.keys():
        return Roles(places)
    free = [place for place in range(table.width() or 3) if place not in places.values()]
    roles = [role for role in ("u", "v", "t") if role not in places]
    if len(free) == len(roles) + 1 and not {"t", "end", "duration"} & places.keys():
        roles.append("end")
    if len(table) and (len(free) != len(roles) or len(set(map(len, table.rows()))) > 1):
        raise _core.Error("the rows must all be (u, v, t) or all be (u, v, start, end); "
                          "for other rows, give columns")
    return Roles(places | dict(zip(roles, free)), uses_header=False)


def with_single_times(table: Table, place: int) -> Table:
    """A row with a list of times becomes a row for each."""
    column = table.column(place)
    # In a column of one type, the first cells show what all of them are.
    if str(getattr(column, "dtype", getattr(column, "type", "object"))) != "object":
        column = table.column(place, SAMPLED_ROWS)
    if not any(issubclass(kind, LISTS) for kind in set(map(type, cells_of(column)))):
        return table
    return RowTable([(*row[:place], time, *row[place + 1:]) for row in table.rows()
                     for time in (row[place] if isinstance(row[place], LISTS) else [row[place]])],
                    table.header)


@front_end
def timed(request: Request, source: Any) -> Problem:
    """The most pairs, such that no vertex has more than its capacity of them at one time.

    `source` is a path, rows (u, v, t) or (u, v, start, end), a table with named columns, or a
    NetworkX graph whose edges have a time or a list of times. `weight` is "labels", or names a
    column.
    """
    settings, columns = request.settings, request.settings.get("columns")
    names_a_column = settings.get("weight", "labels") != "labels"
    weight = {"weight": settings.pop("weight")} if names_a_column else {}
    has_times = bool(settings.get("delta") or settings.get("gamma"))
    spell_answer = functools.partial(answer_of_edges, names=request.names, has_times=has_times)
    if request.file:
        settings["columns"] = ",".join(filter(None, map(columns_text, (columns, weight))))
        return Problem(request.file, spell_answer, has_times=has_times)
    table = table_of(source, bool(settings.get("bipartite")))
    given = given_roles(table, columns, ROLES) | given_roles(table, weight, ROLES)
    roles = timed_roles(table, given, settings.get("where", []))
    if "t" in roles.places and len(table):
        table = with_single_times(table, roles.places["t"])
    data = table_input(table, roles, request.names, settings)
    add_isolated_nodes(source, request.names, settings)
    return Problem(data, spell_answer, table, roles.warnings, has_times=has_times)
