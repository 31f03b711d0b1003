"""An earlier result or a plan, as the answer that the readers take for a start or a claim."""
from __future__ import annotations

import json
from typing import Any, Iterable, Union

from . import _core
from ._arguments import Path
from ._names import Names
from ._result import Result, origin_of
from ._tables import table_of

#: A result, its `solution`, or the path of an answer.
Answer = Union[Result, Iterable[Any], Path, None]


def as_input(given: Any, member: str, value: Any) -> _core.Input:
    claims = origin_of(given).claims if isinstance(given, Result) else ""
    return _core.Input.text(f'{{{claims}"{member}": {json.dumps(value)}}}', "the solution")


def answer_of_ids(given: Any, ids: Iterable[Any]) -> _core.Input:
    return as_input(given, "solution", [{"id": str(each)} for each in ids])


def answer_of_edges(given: Any, names: Names, has_times: bool = False) -> _core.Input:
    if isinstance(given, Result) and given.ids:
        return answer_of_ids(given, given.ids)
    edges: list[dict[str, Any]] = []
    for edge in given.solution if isinstance(given, Result) else table_of(given).rows():
        ends = edge[:-1] if has_times else edge
        edges.append({"ends": [*map(names.add, ends)]})
        if has_times:
            edges[-1]["time"] = int(edge[-1])
    return as_input(given, "solution", edges)


def answer_of_literals(given: Any) -> _core.Input:
    if isinstance(given, Result):
        bits = "".join("1" if literal > 0 else "0" for literal in given.solution)
        return as_input(given, "assignment", None if given.cost is None else bits)
    return _core.Input.text(" ".join(["v", *map(str, given), "0"]), "the solution")
