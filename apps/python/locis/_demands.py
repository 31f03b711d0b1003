"""What a caller asks of the vertices and pairs of a graph, as inputs for the library."""
from __future__ import annotations

import array
from typing import Any, Iterable, Mapping, Sequence, Union

from . import _core
from ._arguments import Path, count, one_or_two, time_text
from ._names import Names
from ._roles import name_column
from ._tables import Table, frame_table, table_of

#: One for all vertices, or one for each column.
Counts = Union[int, Sequence[int]]
#: For each vertex its capacity, or (minimum, capacity); or a frame with the columns of the file.
Capacities = Union[Mapping[Any, Counts], Iterable[Any], Path, None]
#: Pairs in a list or a frame, or the path of a table.
Pairs = Union[Iterable[Sequence[Any]], Path, None]
#: A dict of each person's times, a frame, rows of a name and a time, or the path of a table.
Times = Union[Mapping[Any, Any], Iterable[Any], Path, None]


def texts_input(name: str, header: list[str], rows: list[list[str]]) -> _core.Input:
    width = max(map(len, [header, *rows]))
    cells = ([row[place] if place < len(row) else "" for row in rows] for place in range(width))
    codes = array.array("q", range(len(rows)))
    return _core.Input.table(header, [_core.Column.coded(codes, texts, True) for texts in cells],
                             len(rows), name)


def times_input(keyword: str, times: Any, names: Names) -> _core.Input | None:
    """A dict has for each person a list of slots, of times, or of pairs of a start and an end."""
    if isinstance(times, Mapping):
        rows = []
        for person, own in times.items():
            is_list = isinstance(own, Iterable) and not isinstance(own, str)
            texts = [*map(time_text, own if is_list else [own])] or [""]
            rows += [[names.add(person), text] for text in texts]
        return texts_input(keyword, ["name", "slot"], rows) if rows else None
    # A grid of pandas has its names in its index.
    if hasattr(times, "itertuples") and (times.index.name or times.index.dtype.kind != "i"):
        times = times.reset_index()
    return table_by_names(keyword, table_of(times), names)


def table_by_names(keyword: str, table: Table, names: Names) -> _core.Input | None:
    """The first column names the vertices, and the library reads the others as in a file."""
    rows = [[names.texts.get(row[0], time_text(row[0])), *map(time_text, row[1:])]
            for row in table.rows() if row]
    return texts_input(keyword, [*map(time_text, table.header or ())], rows) if rows else None


def capacities_input(capacities: Any, names: Names) -> _core.Input | None:
    if (frame := frame_table(capacities)) is not None:
        return table_by_names("capacities", frame, names)
    if not isinstance(capacities, Mapping):
        raise TypeError("capacities must be a dict, a frame or a path")
    rows = []
    for vertex, given in capacities.items():
        what = f"the capacity of {vertex!r}"
        *minimum, capacity = (count(what, each) for each in one_or_two(what, given))
        rows.append((names.add(vertex), capacity, minimum[0] if minimum else None))
    return _core.Input.capacities(rows) if rows else None


def pairs_input(keyword: str, pairs: Any, names: Names, has_times: bool) -> _core.Input | None:
    """If the edges have times, a pair may be followed by one."""
    table = table_of(pairs)
    if has_times and not table.names() and {*map(len, table.rows())} in ({3}, {2, 3}):
        rows = [[*map(names.add, row[:2]), *map(time_text, row[2:])] for row in table.rows()]
        return texts_input(keyword, ["u", "v", "time"], rows)
    if not table.names():
        for pair in table.rows():
            if len(pair) != 2:
                raise _core.Error(f"{keyword} takes pairs, and not {pair!r}")
    if not len(table):
        return None
    columns = [name_column(table, place, names, False) for place in range(table.width())]
    return _core.Input.table(table.names() or ["u", "v"], columns, len(table), keyword)


def add_isolated_nodes(source: Any, names: Names, settings: dict[str, Any]) -> None:
    """A graph's rows leave out its nodes with no edge, although these cannot meet a minimum."""
    def least(keyword: str, default: int) -> int:
        counts = one_or_two(keyword, settings.get(keyword, default))
        return min(count(keyword, each) for each in counts)

    if not hasattr(source, "is_multigraph"):
        return
    nodes = [node for node in source if node not in names]
    capacity, is_perfect = least("capacity", 1), settings.get("perfect")
    minimum = capacity if is_perfect else least("minimum", 0)
    given = settings.get("capacities", {})
    if minimum > 0 and isinstance(given, Mapping):
        ranges = dict.fromkeys(nodes, capacity if is_perfect else (minimum, capacity))
        settings["capacities"] = {**ranges, **given}
