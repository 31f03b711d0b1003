"""Checks on arguments, so that an error names the one that is wrong."""
from __future__ import annotations

import datetime
import errno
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
    if source != "-" and not os.path.exists(source):
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), os.fspath(source))
    return _core.Input.file(os.fsencode(source))


def count(name: str, value: Any, most: int = 2**32 - 1) -> int:
    if not isinstance(value, numbers.Real) or not 0 <= float(value) <= most or value % 1:
        raise _core.Error(f"{name} takes a whole number from 0 to {most}, and not {value!r}")
    return int(value // 1)


def optional_count(name: str, value: Any, most: int = 2**32 - 1) -> int | None:
    return None if value is None else count(name, value, most)


def text_of(value: object) -> str:
    """A number, a time or a length of time as a file would spell it."""
    if isinstance(value, datetime.timedelta):
        # pandas adds nanoseconds.
        microseconds = (value.days * 86_400 + value.seconds) * 10**6 + value.microseconds
        return f"{microseconds * 1000 + getattr(value, 'nanoseconds', 0)}ns"
    return "" if value is None else str(value)


def quoted(value: object) -> str:
    return '"' + text_of(value).replace('"', '""') + '"'


def is_missing(value: Any) -> bool:
    try:
        return value is None or bool(value != value)
    except TypeError:  # pandas.NA
        return True
