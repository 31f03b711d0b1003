"""Timed matching."""
from __future__ import annotations

import datetime
from typing import Any, Sequence

from . import _core
from ._answers import answer_of_edges
from ._arguments import file_input, optional_count, text_of
from ._chosen_rows import chosen_rows
from ._demands import Capacities, Counts, capacities_input, one_or_two
from ._names import Names
from ._problem import Problem, front_end
from ._tables import Columns, Table, columns_text, is_list, table_of

ROLES = ("u", "v", "t", "end", "duration", "date", "end_date", "year", "month", "day", "hour",
         "minute", "second", "weight")
INSTANTS = {None: None, "keep": _core.Instants.keep, "drop": _core.Instants.drop}


def places_in(table: Table, places: dict[str, int]) -> dict[str, int]:
    if {"u", "v", "t"} <= places.keys():
        return places
    if table.header and table.rows:
        return _core.timed_columns(*table.sample(places), table.has_names())
    free = [place for place in range(table.width() or 3) if place not in places.values()]
    roles = [role for role in ("u", "v", "t") if role not in places]
    if len(free) == len(roles) + 1 and not {"t", "end", "duration"} & places.keys():
        roles.append("end")
    widths = {len(row) for row in table.rows}
    if table.rows and (len(free) != len(roles) or len(widths) > 1):
        raise _core.Error("the rows must all be (u, v, t) or all be (u, v, start, end); "
                          "for other rows, give columns")
    return places | dict(zip(roles, free))


def with_single_times(table: Table, place: int) -> Table:
    """A row with a list of times becomes a row for each."""
    rows: list[Sequence[Any]] = []
    for row in table.rows:
        if place < len(row) and is_list(row[place]):
            rows += [(*row[:place], time, *row[place + 1:]) for time in row[place]]
        else:
            rows.append(row)
    return Table(rows, table.header)


@front_end
def timed(names: Names, source: Any, *, columns: Columns = None,
          resolution: float | str | datetime.timedelta | None = None, time_format: str = "",
          delta: int | None = None, gamma: int | None = None, weight: str | None = None,
          capacity: Counts = 1, capacities: Capacities = None,
          bipartite: bool = False, instants: str | None = None, duration_unit: str = "",
          header: bool | None = None, skip_incomplete: bool = False, sheet: str = "") -> Problem:
    """The most pairs, such that no vertex has more than its capacity of them at one time.

    `source` is a path, rows (u, v, t) or (u, v, start, end), a pandas frame, or a NetworkX graph
    whose edges have a time or a list of times. `weight` is "labels", or names a column.
    """
    if instants not in INSTANTS:
        raise _core.Error(f'instants takes "keep" or "drop", and not {instants!r}')
    data, table = file_input(source), None
    layout = _core.TableSettings(header, skip_incomplete, sheet)
    weighted = {} if weight in (None, "labels") else {"weight": weight}
    if data:
        roles = ",".join(filter(None, [columns_text(columns), columns_text(weighted)]))
    else:
        table = table_of(source)
        given = table.places_of(columns, ROLES) | table.places_of(weighted, ROLES)
        places = places_in(table, given)
        bipartite = bipartite or table.has_two_sides(places)
        duration_unit = duration_unit or _core.unit_word(table.name_of(places.get("duration")))
        if "t" in places and table.has_lists(places["t"]):
            table = with_single_times(table, places["t"])
        data, roles = table.as_input(places, names, skip_incomplete)
        layout = table.settings(skip_incomplete)
    numbered = names if table else None
    settings = _core.TimedSettings(
        roles, text_of(resolution), time_format, optional_count("delta", delta, 2**62),
        optional_count("gamma", gamma, 2**62), weight == "labels", bipartite, INSTANTS[instants],
        duration_unit, layout, *one_or_two("capacity", capacity),
        capacities_input(capacities, numbered, False))
    return Problem(_core.timed(settings), data,
                   lambda given: answer_of_edges(given, numbered, has_times=bool(delta or gamma)),
                   table is not None, lambda answer: chosen_rows(answer, table))
