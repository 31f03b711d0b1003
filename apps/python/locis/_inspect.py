"""How an input would be read."""
from __future__ import annotations

import json
import os
from dataclasses import dataclass, field
from typing import Any

from . import _core
from ._arguments import file_input
from ._roles import sample_of
from ._settings import TYPES
from ._tables import table_of


@dataclass(frozen=True)
class Reading:
    """One way to read the input: getattr(locis, command)(source, **settings)."""
    command: str
    settings: dict[str, Any]
    read_as: str
    #: The same settings, as the arguments of the command.
    flags: list[str] = field(repr=False)
    #: Such as "vertices" and "listed_edges"; for times also "first_time" and "usual_step".
    counts: dict[str, Any] = field(repr=False)
    first_edges: list[str] = field(repr=False)
    warnings: list[str] = field(repr=False)


@dataclass(frozen=True, repr=False)
class Inspection:
    """Its text is what `locis inspect` prints."""
    readings: list[Reading]
    #: For each function that cannot read the input, its error.
    refusals: dict[str, str]
    text: str

    def __repr__(self) -> str:
        return self.text


def inspect(source: Any, **keywords: Any) -> Inspection:
    """Says how the source would be read, and by which functions. It solves nothing.

    `source` is a path or a table. The keywords are those that state a problem, such as `sheet`,
    `columns` or `where`. It raises Error if no function can read the source.
    """
    declared = {setting.keyword: TYPES[setting.type] for setting in _core.inspect_settings()}
    given = []
    for keyword, value in keywords.items():
        if keyword not in declared:
            raise TypeError(f"inspect() got an unexpected keyword argument {keyword!r}")
        if value is not None:
            texts = declared[keyword].texts or (lambda _, path: [os.fsencode(path)])
            given += [(keyword, text) for text in texts(keyword, value)]
    found, text = _core.inspect(file_input(source) or sample_of(table_of(source), None), given)
    members = json.loads(found)
    return Inspection([Reading(**each) for each in members["readings"]], members["refusals"],
                      text.rstrip())
