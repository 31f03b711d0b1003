"""The columns of a frame as arrays, so that Python does nothing for each row."""
from __future__ import annotations

from typing import Any, Iterator, Sequence

from . import _core
from ._arguments import quoted

PLACES_OF_UNITS = {"s": 0, "ms": 3, "us": 6, "ns": 9}


class FrameRows(Sequence[Sequence[Any]]):
    def __init__(self, frame: Any) -> None:
        self.frame = frame

    def __len__(self) -> int:
        return len(self.frame)

    def __iter__(self) -> Iterator[Sequence[Any]]:
        return iter(self.frame.itertuples(index=False, name=None))

    def __getitem__(self, place: Any) -> Any:
        if isinstance(place, slice):
            return list(FrameRows(self.frame.iloc[place]))
        return next(iter(FrameRows(self.frame.iloc[[place]])))

    def series(self, place: int) -> Any:
        return self.frame.iloc[:, place]


def coded_column(codes: Any, fields: list[str]) -> _core.Column:
    return _core.Column.coded(codes.astype("int64", copy=False), fields)


def holds_plain_numbers(array: Any) -> bool:
    """Those that 64 bits hold as they are, with a sign."""
    return bool(array.dtype.kind in "bif" or array.dtype.kind == "u" and array.dtype.itemsize < 8)


def number_column(array: Any) -> _core.Column:
    if array.dtype.kind == "f":
        return _core.Column.reals(array.astype("float64", copy=False))
    return _core.Column.integers(array.astype("int64", copy=False))


def value_column(series: Any) -> _core.Column:
    """Times, durations and weights."""
    has_zone = getattr(series.dtype, "tz", None) is not None
    array = (series.dt.tz_convert(None) if has_zone else series).to_numpy()
    if holds_plain_numbers(array) and array.dtype.kind != "b":
        return number_column(array)
    unit = str(array.dtype).partition("[")[2].removesuffix("]")
    if unit not in PLACES_OF_UNITS:
        codes, distinct = series.factorize()
        return coded_column(codes, [*map(quoted, distinct.tolist())])
    if array.dtype.kind == "m":
        return _core.Column.durations(array.view("int64"), unit)
    return _core.Column.dates(array.view("int64"), PLACES_OF_UNITS[unit], has_zone)
