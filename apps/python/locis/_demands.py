"""What a caller asks of the vertices and pairs of a graph, as inputs for the library."""
from __future__ import annotations

from typing import Any, Iterable, Mapping, Sequence, Union

from . import _core
from ._arguments import Path, count, one_or_two
from ._names import Names
from ._roles import name_column
from ._tables import table_of

#: One for all vertices, or one for each column.
Counts = Union[int, Sequence[int]]
#: For each vertex its capacity, or (minimum, capacity).
Capacities = Union[Mapping[Any, Counts], Path, None]
#: Pairs in a list or a frame, or the path of a table.
Pairs = Union[Iterable[Sequence[Any]], Path, None]


def capacities_input(capacities: Any, names: Names) -> _core.Input | None:
    if not isinstance(capacities, Mapping):
        raise TypeError("capacities must be a dict or a path")
    rows = []
    for vertex, given in capacities.items():
        what = f"the capacity of {vertex!r}"
        *minimum, capacity = (count(what, each) for each in one_or_two(what, given))
        rows.append((names.add(vertex), capacity, minimum[0] if minimum else None))
    return _core.Input.capacities(rows) if rows else None


def pairs_input(keyword: str, pairs: Any, names: Names) -> _core.Input | None:
    table = table_of(pairs)
    if not table.names():
        for pair in table.rows():
            if len(pair) != 2:
                raise _core.Error(f"{keyword} takes pairs, and not {pair!r}")
    if not len(table):
        return None
    columns = [name_column(table, place, names, False) for place in range(table.width())]
    return _core.Input.table(table.names() or ["u", "v"], columns, len(table), keyword)


def add_isolated_nodes(nodes: Iterable[Any], settings: dict[str, Any]) -> None:
    """A graph's rows leave out its nodes with no edge, although these cannot meet a minimum."""
    def least(keyword: str, default: int) -> int:
        counts = one_or_two(keyword, settings.get(keyword, default))
        return min(count(keyword, each) for each in counts)

    capacity, is_perfect = least("capacity", 1), settings.get("perfect")
    minimum = capacity if is_perfect else least("minimum", 0)
    given = settings.get("capacities", {})
    if minimum > 0 and isinstance(given, Mapping):
        ranges = dict.fromkeys(nodes, capacity if is_perfect else (minimum, capacity))
        settings["capacities"] = {**ranges, **given}
