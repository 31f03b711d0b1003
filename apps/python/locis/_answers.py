"""An earlier result or a plan, as the answer that the readers take for a start or a claim."""
from __future__ import annotations

import json
import numbers
from typing import Any, Iterable, Union

from . import _core
from ._arguments import Path, text_of
from ._names import Names
from ._result import Result, origin_of, timed_columns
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


def answer_of_meetings(given: Any, names: Names) -> _core.Input:
    """A meeting is (u, v), (u, v, slot) or (u, v, start), or a row of `Result.to_frame()`."""
    if isinstance(given, Result):
        columns = timed_columns(given)
        meetings = [dict(zip(columns, row)) for row in zip(*columns.values())]
    else:
        table = table_of(given)
        header = table.names() if {"u", "v"} <= {*table.names()} else ["u", "v", "time"]
        meetings = [dict(zip(header, row)) for row in table.rows()]
    edges = []
    for meeting in meetings:
        edge: dict[str, Any] = {"ends": [names.add(meeting["u"]), names.add(meeting["v"])]}
        if not isinstance(meeting.get("time", 0), numbers.Integral):
            meeting.setdefault("start", meeting.pop("time"))
        edge |= {key: int(meeting[key]) for key in ("time", "table") if key in meeting}
        edges.append(edge | ({"start": text_of(meeting["start"])} if "start" in meeting else {}))
    return as_input(given, "solution", edges)


def answer_of_literals(given: Any) -> _core.Input:
    if isinstance(given, Result):
        bits = "".join("1" if literal > 0 else "0" for literal in given.solution)
        return as_input(given, "assignment", None if given.cost is None else bits)
    return _core.Input.text(" ".join(["v", *map(str, given), "0"]), "the solution")
