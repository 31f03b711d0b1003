"""The rows of a table that belong to a solution."""
from __future__ import annotations

import array
import contextlib
from dataclasses import dataclass
from typing import Any, Sequence, Union

from . import _core
from ._frames import FrameRows
from ._tables import Table


@dataclass(frozen=True)
class RowsOfAFile:
    text: str
    has_header: bool
    delimiter: str

    def to_frame(self, pandas: Any) -> Any:
        header, rows = _core.table_fields(self.text, self.has_header, self.delimiter)
        width = max([len(header), *map(len, rows)])
        frame = pandas.DataFrame([[field or None for field in row] + [None] * (width - len(row))
                                  for row in rows], columns=range(width))
        for place in range(width):
            with contextlib.suppress(ValueError):
                frame[place] = pandas.to_numeric(frame[place])
        return frame.rename(columns=dict(enumerate(header)))


@dataclass(frozen=True)
class RowsOfAFrame:
    frame: Any

    def to_frame(self, pandas: Any) -> Any:
        return self.frame.copy()


@dataclass(frozen=True)
class RowsOfAList:
    table: Table
    places: list[int]

    def to_frame(self, pandas: Any) -> Any:
        return pandas.DataFrame(self.table.rows, index=self.places, columns=self.table.header)


ChosenRows = Union[RowsOfAFile, RowsOfAFrame, RowsOfAList]


def rows_at(table: Table, places: Sequence[int]) -> ChosenRows:
    if isinstance(table.rows, FrameRows):
        return RowsOfAFrame(table.rows.frame.take(places))
    return RowsOfAList(Table([table.rows[place] for place in places], table.header), [*places])


def chosen_rows(answer: _core.Answer, table: Table | None) -> ChosenRows | None:
    """`table` is None if the source is a file."""
    rows = answer.rows
    if rows is None:
        return None
    if table is None:
        return RowsOfAFile(rows.text, rows.has_header, rows.delimiter)
    return rows_at(table, array.array("q", rows.places()))
