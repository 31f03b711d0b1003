"""Timed matching."""
from __future__ import annotations

import datetime
from typing import Any, Iterable, Sequence

from . import _core
from ._arguments import file_input, optional_count, options_of, text_of
from ._result import Result, result_of
from ._tables import Columns, Names, Table, columns_text, quoted, table_of

ROLES = ("u", "v", "t", "end", "duration", "date", "weight")
SAMPLED_ROWS = 2000


def is_list(value: object) -> bool:
    return isinstance(value, (list, set, frozenset, range))


def recognised(table: Table, given: dict[str, int]) -> dict[str, int]:
    """The reader's own choice of columns, from the header and the first rows."""
    assert table.header
    rows = [[next(iter(each), None) if is_list(each) else each for each in row]
            for row in table.rows[:SAMPLED_ROWS]]
    if all(isinstance(name, str) for name in table.header):
        rows.insert(0, list(table.header))
    sample = "sep=,\n" + "\n".join(",".join(map(quoted, row)) for row in rows)
    return _core.timed_columns(_core.Input.text(sample, "the rows"),
                               columns_text({role: place + 1 for role, place in given.items()}))


def places_in(table: Table, places: dict[str, int]) -> dict[str, int]:
    if {"u", "v", "t"} <= places.keys():
        return places
    if table.header and table.rows:
        return recognised(table, places)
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


def timed(source: Any, *, columns: Columns = None,
          resolution: float | str | datetime.timedelta | None = None, time_format: str = "",
          delta: int | None = None, gamma: int | None = None, weight: str | None = None,
          algorithm: str = "auto", time_limit: float = 10, work_limit: int = 0, threads: int = 0,
          seed: int = 1,
          memory_limit: int | str = 0, without: Iterable[str] = (), stats: bool = False) -> Result:
    """The most pairs, such that no vertex has two of them at the same time.

    `source` is a path, rows (u, v, t) or (u, v, start, end), a pandas frame, or a NetworkX graph
    whose edges have a time or a list of times. `weight` is "labels", or names a column.
    """
    data, names = file_input(source), Names()
    weighted = {} if weight in (None, "labels") else {"weight": weight}
    if data:
        roles = ",".join(filter(None, [columns_text(columns), columns_text(weighted)]))
    else:
        table = table_of(source)
        given = table.places_of(columns, ROLES) | table.places_of(weighted, ROLES)
        places = places_in(table, given)
        data, roles = with_single_times(table, places["t"]).as_input(places, names)
    settings = _core.TimedSettings(
        roles, text_of(resolution), time_format, optional_count("delta", delta, 2**62),
        optional_count("gamma", gamma, 2**62), weight == "labels")
    options = options_of(algorithm, time_limit, work_limit, threads, seed, memory_limit, without,
                         stats)
    return result_of(_core.timed(data, settings, options), names.object_of)
