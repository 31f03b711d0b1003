"""Turns one column of the caller's data into a typed column for the library.

A column is a list, a NumPy array, or a series of pandas, Polars or Arrow. None of these libraries
is imported: each is known by what its objects can do.
"""
from __future__ import annotations

import array
import contextlib
import datetime
import math
import numbers
from typing import Any, Iterable

from . import _core
from ._arguments import is_missing, nanoseconds_of, text_of

MISSING_INTEGER = -2**63
#: A float holds every integer up to this one.
MOST_EXACT_INTEGER = 2**53
PLACES_OF_UNITS = {"s": 0, "ms": 3, "us": 6, "ns": 9}
EPOCH = datetime.datetime(1970, 1, 1)


def cells_of(column: Any) -> list[Any]:
    if isinstance(column, list):
        return column
    # NumPy's tolist would turn times that count nanoseconds into bare integers.
    is_numpy_time = hasattr(column, "flags") and not hasattr(column, "iloc") and (
        getattr(column.dtype, "kind", "") in ("m", "M"))
    for method in () if is_numpy_time else ("to_pylist", "to_list", "tolist"):
        if hasattr(column, method):
            return list(getattr(column, method)())
    return list(column)


def first_cells(column: Any, count: int) -> Any:
    return getattr(column, "iloc", column)[:count]


def integers(cells: Iterable[int | None]) -> array.array[int]:
    return array.array("q", [MISSING_INTEGER if cell is None else cell for cell in cells])


def is_integer_type(kind: type) -> bool:
    # NumPy counts its lengths of time among the integers.
    return issubclass(kind, numbers.Integral) and kind.__name__ not in ("bool", "timedelta64")


def reals(cells: list[Any]) -> array.array[float] | None:
    """None unless every cell is None, a float, or an integer that a float holds exactly."""
    kinds = {kind for kind in set(map(type, cells)) if not issubclass(kind, float)}
    if not kinds:
        return array.array("d", cells)
    if not all(map(is_integer_type, kinds - {type(None)})):
        return None
    if any(abs(cell) > MOST_EXACT_INTEGER for cell in cells
           if cell is not None and not isinstance(cell, float)):
        return None
    return array.array("d", [math.nan if cell is None else cell for cell in cells])


def counts_and_places(cells: list[Any], origin: Any) -> tuple[array.array[int], int]:
    """Counts microseconds where they are enough, because nanoseconds reach only 292 years."""
    counts = [None if cell is None else nanoseconds_of(cell - origin) for cell in cells]
    if any(count and count % 1000 for count in counts):
        return integers(counts), 9
    return integers(count and count // 1000 for count in counts), 6


def typed_cells(cells: list[Any]) -> _core.Column | None:
    """None unless all cells are numbers, or all are times of one kind. A missing cell is None."""
    kinds = set(map(type, cells)) - {type(None)}
    if all(map(is_integer_type, kinds)):
        return None if MISSING_INTEGER in cells else _core.Column.numbers(integers(cells))
    if all(issubclass(kind, datetime.timedelta) for kind in kinds):
        return _core.Column.lengths(*counts_and_places(cells, datetime.timedelta()))
    if kinds == {datetime.date}:
        counts, places = counts_and_places(cells, EPOCH.date())
        return _core.Column.dates(counts, places, False, "day")
    if all(issubclass(kind, datetime.datetime) for kind in kinds):
        has_zone, *others = {cell.utcoffset() is not None for cell in cells if cell is not None}
        if others:
            return None
        epoch = EPOCH.replace(tzinfo=datetime.timezone.utc) if has_zone else EPOCH
        counts, places = counts_and_places(cells, epoch)
        return _core.Column.dates(counts, places, has_zone, "seconds")
    floats = reals(cells)
    return None if floats is None else _core.Column.numbers(floats)


def codes_and_values(column: Any) -> tuple[Any, list[Any]]:
    """The place of each cell among the distinct values, and those. pandas marks a gap with -1."""
    if hasattr(column, "factorize"):
        codes, distinct = column.factorize()
        return codes.astype("int64", copy=False), distinct.tolist()
    places: dict[Any, int] = {}
    codes = array.array("q", [places.setdefault(cell, len(places)) for cell in cells_of(column)])
    return codes, [*places]


def listed_column(cells: list[Any]) -> _core.Column:
    if not set(map(type, cells)) <= {int, float, str}:
        cells = [None if is_missing(cell) else cell for cell in cells]
    with contextlib.suppress(OverflowError):
        if typed := typed_cells(cells):
            return typed
    codes, texts = codes_and_values([*map(text_of, cells)])
    return _core.Column.coded(codes, texts, False)


def time_column(counts: Any, unit: str, are_lengths: bool, has_zone: bool) -> _core.Column:
    if are_lengths:
        return _core.Column.lengths(counts, PLACES_OF_UNITS[unit])
    return _core.Column.dates(counts, PLACES_OF_UNITS[unit], has_zone, "minutes")


def numpy_column(values: Any, has_zone: bool = False) -> _core.Column | None:
    """None unless the array holds times, or numbers that fit 64 bits with a sign."""
    kind = values.dtype.kind
    if hasattr(values, "mask"):
        return None
    if kind in ("f", "i") or (kind == "u" and values.dtype.itemsize < 8):
        wide = "float64" if kind == "f" else "int64"
        return _core.Column.numbers(values.astype(wide, copy=False))
    unit = str(values.dtype).partition("[")[2].removesuffix("]")
    if kind in ("m", "M") and unit in PLACES_OF_UNITS:
        return time_column(values.view("int64"), unit, kind == "m", has_zone)
    return None


def typed_series(column: Any) -> _core.Column | None:
    """Takes what an array can hand over without a Python object for each cell."""
    dtype: Any = getattr(column, "dtype", getattr(column, "type", None))
    if hasattr(column, "iloc"):  # pandas
        if getattr(dtype, "tz", None) is not None:
            return numpy_column(column.dt.tz_convert(None).to_numpy(), True)
        return numpy_column(column.to_numpy()) if hasattr(dtype, "byteorder") else None
    if hasattr(dtype, "byteorder"):  # NumPy
        return numpy_column(column)
    # Python's own times would lose the nanoseconds of these two.
    if hasattr(dtype, "time_unit"):  # Polars
        return time_column(integers(column.to_physical().to_list()), dtype.time_unit,
                           not hasattr(dtype, "time_zone"), bool(getattr(dtype, "time_zone", None)))
    if str(dtype).startswith(("timestamp[", "duration[")):  # Arrow
        return time_column(integers(column.cast("int64").to_pylist()), dtype.unit,
                           not hasattr(dtype, "tz"), bool(getattr(dtype, "tz", None)))
    return None


def value_column(column: Any) -> _core.Column:
    """For times, durations and weights. Cells of mixed types are read as text, as in a file."""
    return typed_series(column) or listed_column(cells_of(column))
