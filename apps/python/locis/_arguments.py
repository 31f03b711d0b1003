"""Checks on arguments, so that an error names the one that is wrong."""
from __future__ import annotations

import datetime
import decimal
import errno
import fractions
import inspect
import json
import numbers
import os
import warnings
from typing import TYPE_CHECKING, Any, Iterable, Mapping, Union

from . import _core

if TYPE_CHECKING:
    from typing import TypeGuard

Path = Union[str, "os.PathLike[str]"]


class InputWarning(UserWarning):
    """Something was dropped from the input, or may not be what was meant."""


def warn(message: str) -> None:
    """The warning points at the caller's line."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, InputWarning, stacklevel=level)


def is_path(value: object) -> TypeGuard[Path]:
    return isinstance(value, (str, bytes, os.PathLike))


def as_json(value: Any) -> Any:
    """Sets, and the arrays and numbers of NumPy."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Iterable):
        return list(value)
    raise TypeError(f"a system cannot hold {value!r}")


def file_input(source: object) -> _core.Input | None:
    """For a path, or for a system file as a dict; None for any other source."""
    if isinstance(source, Mapping) and "edges" in source:
        return _core.Input.text(json.dumps(source, indent=1, default=as_json), "the system")
    if not is_path(source):
        return None
    if source != "-" and not os.path.exists(_core.without_sheet(os.fsencode(source))):
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), os.fspath(source))
    return _core.Input.file(os.fsencode(source))


def count(name: str, value: Any) -> int:
    most = 2**32 - 1
    if not isinstance(value, numbers.Real) or not 0 <= float(value) <= most or value % 1:
        raise _core.Error(f"{name} takes a whole number from 0 to {most}, and not {value!r}")
    return int(value // 1)


def weight_of(value: Any) -> Any:
    if isinstance(value, bool) or not isinstance(value, (numbers.Real, decimal.Decimal)):
        raise _core.Error(f"a weight must be a number, and not {value!r}")
    return float(value) if isinstance(value, fractions.Fraction) else value


def one_or_two(name: str, counts: Any) -> list[Any]:
    if not isinstance(counts, (tuple, list)):
        return [counts]
    if len(counts) != 2:
        raise _core.Error(f"{name} takes one number or two, and not {counts!r}")
    return [*counts]


def condition_texts(where: Any) -> list[str]:
    """`where` is a condition such as "status!=cancelled", several, or a dict of wanted values."""
    if isinstance(where, Mapping):
        return [f"{column}={text_of(value)}" for column, wanted in where.items()
                for value in (wanted if isinstance(wanted, (list, tuple, set)) else [wanted])]
    return [where] if isinstance(where, str) else [*map(str, where or ())]


def nanoseconds_of(length: datetime.timedelta) -> int:
    microseconds = (length.days * 86_400 + length.seconds) * 10**6 + length.microseconds
    # Only the timedelta of pandas has nanoseconds.
    return microseconds * 1000 + int(getattr(length, "nanoseconds", 0))


def text_of(value: object) -> str:
    """A number, a time or a length of time as a file would spell it."""
    if isinstance(value, datetime.timedelta):
        return f"{nanoseconds_of(value)}ns"
    return "" if value is None else str(value)


def time_text(value: object) -> str:
    """A slot, a time, or the pair of a start and an end."""
    if isinstance(value, (tuple, list)) and len(value) == 2:
        return " to ".join(map(text_of, value))
    return "" if is_missing(value) else text_of(value)


def is_missing(value: Any) -> bool:
    try:
        return value is None or bool(value != value)
    except TypeError:  # pandas.NA is neither true nor false.
        return True
    except ValueError:  # An array is compared item by item.
        return False
