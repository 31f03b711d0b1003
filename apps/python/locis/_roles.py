"""Which column of a table has which role, and the library's input made of those columns."""
from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any, Callable, Hashable, Mapping, Sequence, Union

from . import _core
from ._columns import cells_of, codes_and_values, value_column
from ._names import Names
from ._tables import RowTable, Table

#: "u=2,v=3,t=1", or {"u": "src", ...}. A column is a name, or else a number from 1.
Columns = Union[str, Mapping[str, Hashable], None]

EDGE_ROLES = ("u", "v", "weight", "class", "end3")
SAMPLED_ROWS = 2000
#: A cell of one of these types holds several times.
LISTS = (list, set, frozenset, range)


@dataclass
class Roles:
    """The place of each role's column, from 0, and what was in doubt about that choice."""
    places: dict[str, int]
    warnings: list[str] = field(default_factory=list)
    #: Whether the library is shown the names of the columns, which can tell a unit or two sides.
    uses_header: bool = True

    def as_text(self) -> str:
        return columns_text({role: place + 1 for role, place in self.places.items()})


def is_later_end(role: str) -> bool:
    return bool(re.fullmatch(r"end\d+", role))


def columns_text(columns: Columns) -> str:
    if not isinstance(columns, Mapping):
        return columns or ""
    parts = (f"{role}={column}".replace('"', '""') for role, column in columns.items())
    return ",".join(f'"{part}"' for part in parts)


def given_roles(table: Table, columns: Columns, roles: Sequence[str]) -> dict[str, int]:
    if isinstance(columns, str):
        parts = (part.partition("=") for part in columns.split(",") if columns)
        columns = {role.strip(): column.strip() for role, _, column in parts}
    for role in columns or {}:
        if ("end3" if is_later_end(role) else role) not in roles:
            raise _core.Error(f"columns has no role {role!r}; the roles are {', '.join(roles)}")
    return {role: table.place_of(column) for role, column in (columns or {}).items()}


def sample_of(table: Table, count: int | None = SAMPLED_ROWS) -> _core.Input:
    """The first rows, or all. Of a list of times, only the first time is shown."""
    columns = [table.column(place, count) for place in range(table.width())]
    for place, cells in enumerate(map(cells_of, columns)):
        if any(isinstance(cell, LISTS) for cell in cells):
            columns[place] = [next(iter(cell), None) if isinstance(cell, LISTS) else cell
                              for cell in cells]
    return _core.Input.table(table.names(), [*map(value_column, columns)], len(columns[0]),
                             "the rows")


def recognised_roles(table: Table, given: dict[str, int],
                     recognise: Callable[[_core.Input, str], tuple[dict[str, int], list[str]]]
                     ) -> Roles | None:
    """The roles that the library would find in a file of these rows. None if places decide."""
    try:
        return Roles(*recognise(sample_of(table), Roles(given).as_text()))
    except _core.Error:
        if table.may_ignore_header:
            return None
        raise


def edge_roles(table: Table, columns: Columns, where: list[str], wanted: list[str]) -> Roles:
    """Each role takes the column that is given, that the header suggests, or that is next."""
    places = given_roles(table, columns, EDGE_ROLES)
    if table.names() and len(table):
        if table.names()[:2] == ["u", "v"] and not places.keys() & {"u", "v"}:
            places |= {"u": 0, "v": 1}
        if roles := recognised_roles(table, places, lambda sample, given: _core.edge_columns(
                sample, given, where, "weight" in wanted, "class" in wanted)):
            return roles
    free = [place for place in range(table.width() if len(table) else len(EDGE_ROLES))
            if place not in places.values()]
    for role in wanted:
        if role not in places and not free:
            raise _core.Error(f"the rows have no column for {role}")
        if role not in places:
            places[role] = free.pop(0)
    return Roles(places, uses_header=False)


def name_column(table: Table, place: int, names: Names, is_needed: bool) -> _core.Column:
    codes, values = codes_and_values(table.column(place))
    texts = [*map(names.add, values)]
    if is_needed and (-1 in codes or "" in texts):
        row = next(row for row, code in enumerate(codes) if code < 0 or not texts[code])
        raise _core.Error(f"row {row + 1} has a missing value: {table.rows()[row]!r}; "
                          "skip_incomplete=True leaves such rows out")
    return _core.Column.coded(codes, texts, True)


def choices_input(table: Table, names: Names) -> _core.Input:
    """The first column holds the names, and each further column a choice."""
    width = max(map(len, table.rows()), default=0)
    rows = RowTable([(*row, *[None] * (width - len(row))) for row in table.rows()])
    columns = [name_column(rows, place, names, False) for place in range(width)]
    header = table.names() or [str(place + 1) for place in range(width)]
    return _core.Input.table(header if width else [], columns, len(rows), "the choices")


def table_input(table: Table, roles: Roles, names: Names, settings: dict[str, Any]) -> _core.Input:
    """Converts only the columns that have a role, and states those roles in the settings.

    The other columns stay blank in their places, so that messages number them rightly.
    """
    # One column may hold spans, and so be both the start and the end.
    places = {role: place for role, place in roles.places.items()
              if role != "end" or place != roles.places.get("t")}
    if len(set(places.values())) < len(places):
        raise _core.Error("two roles have the same column")
    settings["columns"] = roles.as_text()
    where = settings.get("where", [])
    for condition in where:
        place = table.place_of(_core.tested_column(condition))
        if place not in places.values():
            places[f"where {place}"] = place
    header = table.names() if len(table) and (roles.uses_header or where) else []
    width = max(len(header), max(places.values()) + 1) if len(table) else 0
    columns = [_core.Column() for _ in range(width)]
    for role, place in sorted(places.items(), key=lambda each: each[1]) if width else ():
        if role in ("u", "v", "class") or is_later_end(role):
            is_needed = not (settings.get("skip_incomplete") or where or is_later_end(role))
            own_names = Names() if role == "class" else names
            columns[place] = name_column(table, place, own_names, is_needed)
        else:
            columns[place] = value_column(table.column(place))
    return _core.Input.table(header, columns, len(table), "the rows")
