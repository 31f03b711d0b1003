"""Checks on arguments, so that an error names the one that is wrong."""
from __future__ import annotations

import datetime
import errno
import json
import numbers
import os
from typing import Any, Iterable, Mapping, Union

from . import _core

Path = Union[str, "os.PathLike[str]"]

MOST_THREADS = 1024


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
    if not isinstance(source, (str, bytes, os.PathLike)):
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


def options_of(algorithm: str, time_limit: float, work_limit: int, threads: int, seed: int,
               memory_limit: int | str, without: Iterable[str], stats: bool,
               proof: Path | None = None) -> _core.Options:
    names = [name.strip() for name in without.split(",")] if isinstance(without, str) else without
    return _core.Options(algorithm, float(time_limit), count("work_limit", work_limit, 2**63),
                         count("threads", threads, MOST_THREADS), count("seed", seed, 2**63),
                         str(memory_limit), [name for name in names if name], bool(stats),
                         os.fsencode(proof or ""))


def text_of(value: object) -> str:
    """A number, a time or a length of time as a file would spell it."""
    if isinstance(value, datetime.timedelta):
        # pandas adds nanoseconds.
        microseconds = (value.days * 86_400 + value.seconds) * 10**6 + value.microseconds
        return f"{microseconds * 1000 + getattr(value, 'nanoseconds', 0)}ns"
    return "" if value is None else str(value)
