"""Turns rows, pandas frames and NetworkX graphs into the tables that the readers take.

Neither pandas nor NetworkX is imported: they are known by what they can do.
"""
from __future__ import annotations

import numbers
import re
from dataclasses import dataclass
from typing import Any, Hashable, Iterable, Mapping, Sequence, Union

from . import _core
from ._arguments import quoted, warn
from ._frames import FrameRows, coded_column, value_column
from ._names import Names

#: "u=2,v=3,t=1", or {"u": "src", ...}. A column is a name, or else a number from 1.
Columns = Union[str, Mapping[str, Hashable], None]

EDGE_ROLES = ("u", "v", "weight", "class", "end3")
SAMPLED_ROWS = 2000
LISTS = (list, set, frozenset, range)


def is_later_end(role: str) -> bool:
    return bool(re.fullmatch(r"end\d+", role))


def is_list(value: object) -> bool:
    return isinstance(value, LISTS)


def columns_text(columns: Columns) -> str:
    if isinstance(columns, Mapping):
        return ",".join(quoted(f"{role}={column}") for role, column in columns.items())
    return columns or ""


@dataclass
class Table:
    rows: Sequence[Sequence[Any]]
    header: list[Hashable] | None = None

    def column(self, place: int) -> Iterable[Any]:
        if isinstance(self.rows, FrameRows):
            values: list[Any] = self.rows.series(place).tolist()
            return values
        return (row[place] for row in self.rows if place < len(row))

    def has_lists(self, place: int) -> bool:
        if isinstance(self.rows, FrameRows) and self.rows.series(place).dtype != object:
            return False
        return any(issubclass(kind, LISTS) for kind in set(map(type, self.column(place))))

    def width(self) -> int:
        return len(self.header or (self.rows[0] if self.rows else ()))

    def place_of(self, column: Any) -> int:
        if self.header and column in self.header:
            return self.header.index(column)
        if str(column).isdigit() and (1 <= int(column) <= self.width() or not self.rows):
            return int(column) - 1
        there = self.header or list(range(1, self.width() + 1))
        raise _core.Error(f"there is no column {column!r}; the columns are {there}")

    def places_of(self, columns: Columns, roles: Sequence[str]) -> dict[str, int]:
        if isinstance(columns, str):
            parts = (part.partition("=") for part in columns.split(","))
            columns = {role.strip(): column.strip() for role, _, column in parts}
        for role in columns or {}:
            if ("end3" if is_later_end(role) else role) not in roles:
                raise _core.Error(f"columns has no role {role!r}; the roles are {', '.join(roles)}")
        return {role: self.place_of(column) for role, column in (columns or {}).items()}

    def has_names(self) -> bool:
        return bool(self.header) and all(isinstance(name, str) for name in self.header or ())

    def name_of(self, place: int | None) -> str:
        return str(self.header[place]) if self.header and place is not None else ""

    def sample(self, given: Mapping[str, int]) -> tuple[_core.Input, str]:
        """The header and the first rows, and the text for `columns`, for the reader to choose."""
        header = [self.header] if self.header and self.has_names() else []
        rows = [[next(iter(each), None) if is_list(each) else each for each in row]
                for row in self.rows[:SAMPLED_ROWS]]
        text = "sep=,\n" + "\n".join(",".join(map(quoted, row)) for row in [*header, *rows])
        return (_core.Input.text(text, "the rows"),
                columns_text({role: place + 1 for role, place in given.items()}))

    def has_two_sides(self, places: Mapping[str, int]) -> bool:
        """Whether the columns of the ends name different kinds by the same numbers."""
        kinds = _core.kinds_named(self.name_of(places["u"]), self.name_of(places["v"]))
        if kinds == _core.Kinds.one or "end3" in places:
            return False
        shared = set(self.column(places["u"])) & set(self.column(places["v"]))
        number = next((name for name in shared if isinstance(name, numbers.Integral)), None)
        if number is not None and kinds != _core.Kinds.two:
            warn(f"{number} stands in both columns of the ends; give bipartite=True if they name "
                 "different kinds")
        return number is not None and kinds == _core.Kinds.two

    def settings(self, skip_incomplete: bool) -> _core.TableSettings:
        return _core.TableSettings(not self.rows, skip_incomplete, "")

    def as_input(self, places: Mapping[str, int], names: Names,
                 skip_incomplete: bool) -> tuple[_core.Input, str]:
        """The columns that have a role, and the text for `columns` that says which is which.

        There is no header, so that line n in a message is the n-th row.
        """
        if len(set(places.values())) < len(places):
            raise _core.Error("two roles have the same column")
        places = dict(sorted(places.items(), key=lambda item: item[1]))
        named = {role: names for role in places if role in ("u", "v") or is_later_end(role)}
        named["class"] = Names()
        needed = [] if skip_incomplete else [role for role in named if not is_later_end(role)]
        if not self.rows:
            data = _core.Input.text(",".join(places), "the rows")
        elif isinstance(self.rows, FrameRows):
            data = frame_input(self.rows, places, named, needed)
        else:
            data = rows_input(self.rows, places, named, needed)
        return data, ",".join(f"{role}={number}" for number, role in enumerate(places, 1))


def missing_value(rows: Sequence[Sequence[Any]], place: int) -> _core.Error:
    return _core.Error(f"row {place + 1} has a missing value: {rows[place]!r}; "
                       "skip_incomplete=True leaves such rows out")


def rows_input(rows: Sequence[Sequence[Any]], places: Mapping[str, int],
               named: Mapping[str, Names], needed: list[str]) -> _core.Input:
    fields = [(named[role].field if role in named else quoted, place)
              for role, place in places.items()]
    are_needed = [role in needed for role in places]
    lines: list[str] = []
    for row in rows:
        try:
            line = [text(row[place]) for text, place in fields]
        except IndexError:
            raise _core.Error(f"row {len(lines) + 1} is too short: {row!r}") from None
        if any(is_needed and not text for is_needed, text in zip(are_needed, line)):
            raise missing_value(rows, len(lines))
        lines.append(",".join(line))
    return _core.Input.text("\n".join(lines), "the rows")


def frame_input(rows: FrameRows, places: Mapping[str, int],
                named: Mapping[str, Names], needed: list[str]) -> _core.Input:
    columns = []
    for role, place in places.items():
        series = rows.series(place)
        if role not in named:
            columns.append(value_column(series))
            continue
        codes, distinct = series.factorize()
        if role in needed and codes.min() < 0:
            raise missing_value(rows, int(codes.argmin()))
        columns.append(coded_column(codes, named[role].fields(distinct.tolist())))
    return _core.table_input("", columns, ",", "the rows")


def graph_table(graph: Any) -> Table:
    edges = list(graph.edges(data=True))
    keys = list(dict.fromkeys(key for _, _, data in edges for key in data))
    rows: list[Sequence[Any]] = []
    for u, v, data in edges:
        # NetworkX marks the second side of a bipartite graph in this way.
        if graph.nodes[u].get("bipartite") == 1 and not graph.is_directed():
            u, v = v, u
        rows.append((u, v, *(data.get(key, 1 if key == "weight" else None) for key in keys)))
    return Table(rows, ["u", "v", *keys])


def checked_rows(source: Iterable[Any]) -> list[Sequence[Any]]:
    rows: list[Sequence[Any]] = []
    for row in source:
        if isinstance(row, (str, bytes, Mapping)) or not isinstance(row, Iterable):
            raise _core.Error(f"row {len(rows) + 1} is no tuple: {row!r}")
        rows.append(tuple(row))
    return rows


def table_of(source: Any) -> Table:
    if hasattr(source, "itertuples"):
        return Table(FrameRows(source), list(source.columns))
    if hasattr(source, "is_multigraph"):
        return graph_table(source)
    if isinstance(source, Mapping) or not isinstance(source, Iterable):
        raise TypeError("the input must be a path, a list of tuples, a pandas frame or a NetworkX "
                        f"graph, and not {type(source).__name__}")
    return Table(checked_rows(source))


def edge_places(table: Table, columns: Columns, roles: list[str]) -> dict[str, int]:
    """Each role takes the column that is given, that the header suggests, or that is next."""
    places = table.places_of(columns, EDGE_ROLES)
    if table.has_names() and table.rows:
        if table.header and table.header[:2] == ["u", "v"] and not places.keys() & {"u", "v"}:
            places |= {"u": 0, "v": 1}
        return _core.edge_columns(*table.sample(places), "weight" in roles, "class" in roles)
    free = [place for place in range(table.width() if table.rows else len(EDGE_ROLES))
            if place not in places.values()]
    for role in roles:
        if role not in places and not free:
            raise _core.Error(f"the rows have no column for {role}")
        if role not in places:
            places[role] = free.pop(0)
    return places
