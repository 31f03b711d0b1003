"""An earlier result or a plan, as the JSON answer that the readers take for a start."""
from __future__ import annotations

import json
from typing import Any, Iterable, Union

from . import _core
from ._arguments import Path, file_input, text_of
from ._result import Result
from ._tables import Names

#: A result, its `solution`, or the path of an answer.
Start = Union[Result, Iterable[Any], Path, None]


def as_input(answer: dict[str, Any]) -> _core.Input:
    return _core.Input.text(json.dumps(answer), "the start")


def start_of_ids(ids: Iterable[Any]) -> _core.Input:
    return as_input({"solution": [{"id": str(each)} for each in ids]})


def start_of_edges(start: Any, names: Names | None, has_times: bool = False) -> _core.Input | None:
    """`names` is None for a file."""
    file = file_input(start)
    if file and names:
        raise TypeError("with rows, a frame or a graph, start must be a result or a list of edges")
    if file or start is None:
        return file
    if isinstance(start, Result) and start.ids:
        return start_of_ids(start.ids)
    edges: list[dict[str, Any]] = []
    for edge in start.solution if isinstance(start, Result) else start:
        ends = edge[:-1] if has_times else edge
        if names and not all(end in names.numbers for end in ends):
            raise _core.Error(f"the start has {edge!r}, which is no edge of the input")
        edges.append({"ends": [names.add(end) if names else text_of(end) for end in ends]})
        if has_times:
            edges[-1]["time"] = int(edge[-1])
    return as_input({"solution": edges})


def start_of_literals(start: Any) -> _core.Input | None:
    file = file_input(start)
    if file or start is None:
        return file
    literals = start.solution if isinstance(start, Result) else start
    return _core.Input.text(" ".join(["v", *map(str, literals), "0"]), "the start")
