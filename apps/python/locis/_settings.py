"""The library declares each setting. This says what Python takes for each type of setting."""
from __future__ import annotations

import inspect
import math
import numbers
import os
from dataclasses import dataclass
from typing import Any, Callable, Iterable

from . import _core
from ._arguments import condition_texts, one_or_two, text_of, time_text
from ._roles import columns_text


def count_text(value: Any) -> str:
    is_whole = isinstance(value, numbers.Real) and value % 1 == 0
    return str(int(value // 1) if is_whole else value)


def counts_text(keyword: str, value: Any) -> str:
    return ",".join(map(count_text, one_or_two(keyword, value)))


def limit_text(value: Any) -> str:
    return "0" if value == math.inf else repr(float(value))


def name_texts(value: Any) -> list[str]:
    names = value.split(",") if isinstance(value, str) else value
    return [name.strip() for name in names if name.strip()]


def comma_list(texts: Iterable[str]) -> str:
    return ",".join('"' + text.replace('"', '""') + '"' for text in texts)


def slots_text(value: Any) -> str:
    is_list = isinstance(value, Iterable) and not isinstance(value, str)
    return comma_list(map(time_text, value)) if is_list else count_text(value)


def pair_text(value: Any) -> str:
    return value if isinstance(value, str) else comma_list(value)


@dataclass(frozen=True)
class SettingType:
    annotation: str
    #: Gives the values that the flag would get for a keyword's value. None if it names an input.
    texts: Callable[[str, Any], list[Any]] | None = None
    #: Makes the default from the library's text for it.
    default: Callable[[Any], Any] = lambda initial: None


TYPES = {
    "toggle": SettingType("bool", lambda _, value: [""] if value else [], lambda _: False),
    "yes_or_no": SettingType("bool", lambda _, value: ["yes" if value else "no"]),
    "count": SettingType("int", lambda _, value: [count_text(value)],
                         lambda text: text and int(text)),
    "counts": SettingType("Counts", lambda keyword, value: [counts_text(keyword, value)],
                          lambda text: text and int(text)),
    "number": SettingType("float", lambda _, value: [limit_text(value)], float),
    "size": SettingType("int | str", lambda _, value: [str(value)], int),
    "span": SettingType("float | str | datetime.timedelta", lambda _, value: [text_of(value)]),
    "text": SettingType("str", lambda _, value: [str(value)], lambda text: text),
    "names": SettingType("Iterable[str]", lambda _, value: name_texts(value), lambda _: ()),
    "columns": SettingType("Columns", lambda _, value: [columns_text(value)]),
    "conditions": SettingType("str | Iterable[str] | Mapping[str, object]",
                              lambda _, value: condition_texts(value)),
    "slots": SettingType("int | str | Iterable[Any]", lambda _, value: [slots_text(value)]),
    "pair": SettingType("str | Sequence[Any]", lambda _, value: [pair_text(value)]),
    "output": SettingType("Path", lambda _, value: [os.fsencode(value)]),
    "capacities": SettingType("Capacities"),
    "pairs": SettingType("Pairs"),
    "times": SettingType("Times"),
    "answer": SettingType("Answer"),
}


def may_name_a_file(setting: _core.Setting) -> bool:
    return setting.type == "output" or TYPES[setting.type].texts is None


def parameter_of(setting: _core.Setting) -> inspect.Parameter:
    kind = TYPES[setting.type]
    default = kind.default(setting.initial)
    return inspect.Parameter(setting.keyword, inspect.Parameter.KEYWORD_ONLY, default=default,
                             annotation=kind.annotation + (" | None" if default is None else ""))
