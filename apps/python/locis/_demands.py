"""What a caller asks of the vertices and pairs of a graph, as the tables that the readers take."""
from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Iterable, Mapping, Sequence, Union

from . import _core
from ._arguments import Path, count, file_input, is_path, quoted, warn
from ._names import Names

#: One for all vertices, or one for each column.
Counts = Union[int, Sequence[int]]
#: For each vertex its capacity, or (minimum, capacity).
Capacities = Union[Mapping[Any, Counts], Path, None]
Pairs = Union[Iterable[Sequence[Any]], Path, None]


def one_or_two(name: str, counts: Any) -> tuple[int, int | None]:
    if not isinstance(counts, (tuple, list)):
        return count(name, counts), None
    if len(counts) != 2:
        raise _core.Error(f"{name} takes one number or two, and not {counts!r}")
    return count(name, counts[0]), count(name, counts[1])


def spelled(name: Any, names: Names | None) -> str:
    return names.field(name) if names else quoted(name)


def capacities_input(capacities: Capacities, names: Names | None,
                     perfect: bool) -> _core.Input | None:
    if not isinstance(capacities, Mapping):
        if capacities is not None and not is_path(capacities):
            raise TypeError("capacities must be a dict or a path")
        return file_input(capacities)
    has_minimums = any(isinstance(given, (tuple, list)) for given in capacities.values())
    lines, unknown = ["name,capacity,minimum" if has_minimums else "name,capacity"], []
    for name, given in capacities.items():
        first, second = one_or_two(f"the capacity of {name!r}", given)
        has_minimum = first > 0 and (perfect or second is not None)
        if names and name not in names and not has_minimum:
            unknown.append(name)
        elif second is None:
            lines.append(f"{spelled(name, names)},{first}{',' if has_minimums else ''}")
        else:
            lines.append(f"{spelled(name, names)},{second},{first}")
    if unknown:
        warn(f"no edge ends at {len(unknown)} of the names in capacities, first {unknown[0]!r}")
    return _core.Input.text("\n".join(lines), "capacities") if lines[1:] else None


def pairs_input(keyword: str, pairs: Any, names: Names | None) -> _core.Input | None:
    file = file_input(pairs)
    if file or pairs is None:
        return file
    lines = ["u,v"]
    for pair in pairs.itertuples(index=False) if hasattr(pairs, "itertuples") else pairs:
        if isinstance(pair, str) or len(pair) != 2:
            raise _core.Error(f"{keyword} takes pairs, and not {pair!r}")
        lines.append(",".join(spelled(end, names) for end in pair))
    return _core.Input.text("\n".join(lines), keyword) if lines[1:] else None


@dataclass(frozen=True)
class Demands:
    capacity: Counts | None
    capacities: Capacities
    minimum: Counts
    perfect: bool
    minimize: bool
    most_edges: bool
    require: Pairs
    forbid: Pairs

    def with_isolated(self, nodes: Iterable[Any]) -> Demands:
        """A graph's rows leave out its nodes with no edge, which cannot meet a minimum."""
        def least(name: str, counts: Any) -> int:
            return min(each for each in one_or_two(name, counts) if each is not None)

        capacity = 1 if self.capacity is None else least("capacity", self.capacity)
        minimum = capacity if self.perfect else least("minimum", self.minimum)
        if minimum == 0 or not isinstance(self.capacities, (Mapping, type(None))):
            return self
        ranges = dict.fromkeys(nodes, capacity if self.perfect else (minimum, capacity))
        return replace(self, capacities={**ranges, **(self.capacities or {})})

    def settings(self, names: Names | None
                 ) -> tuple[int | None, _core.Input | None, _core.AssignmentSettings]:
        """The first capacity, the table of capacities, and the rest. `names` is None for a file."""
        capacity, second_capacity = ((None, None) if self.capacity is None
                                     else one_or_two("capacity", self.capacity))
        minimum, second_minimum = one_or_two("minimum", self.minimum)
        capacities = capacities_input(self.capacities, names, self.perfect)
        return capacity, capacities, _core.AssignmentSettings(
            minimum, second_capacity, second_minimum, self.perfect, self.minimize, self.most_edges,
            pairs_input("require", self.require, names), pairs_input("forbid", self.forbid, names))
