"""The rows of a table that belong to a solution. They are plain data, which can be pickled."""
from __future__ import annotations

import contextlib
import copy
import importlib
from dataclasses import dataclass
from typing import Any, Hashable, Union

from . import _core


def pandas_frame(*arguments: Any, **keywords: Any) -> Any:
    return importlib.import_module("pandas").DataFrame(*arguments, **keywords)


@dataclass(frozen=True)
class RowsOfAFile:
    text: str
    has_header: bool
    delimiter: str

    def to_frame(self) -> Any:
        header, rows = _core.table_fields(self.text, self.has_header, self.delimiter)
        width = max([len(header), *map(len, rows)])
        frame = pandas_frame([[field or None for field in row] + [None] * (width - len(row))
                              for row in rows], columns=range(width))
        for place in range(width):
            with contextlib.suppress(ValueError):
                frame[place] = importlib.import_module("pandas").to_numeric(frame[place])
        return frame.rename(columns=dict(enumerate(header)))


@dataclass(frozen=True)
class RowsOfAFrame:
    frame: Any

    def to_frame(self) -> Any:
        return copy.copy(self.frame)


@dataclass(frozen=True)
class RowsOfAList:
    rows: list[tuple[Any, ...]]
    header: list[Hashable] | None
    places: list[int]

    def to_frame(self) -> Any:
        return pandas_frame(self.rows, index=self.places, columns=self.header)


ChosenRows = Union[RowsOfAFile, RowsOfAFrame, RowsOfAList]
