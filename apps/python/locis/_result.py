"""The one result that every front end gives."""
from __future__ import annotations

import json
import warnings
from dataclasses import dataclass, field
from typing import Any, Callable


class InputWarning(UserWarning):
    """Something was dropped from the input, or may not be what was meant."""


@dataclass(frozen=True)
class Guarantee:
    """The optimum is at most `ratio` times the value, by the theorem `rule`."""
    ratio: float
    alpha: float
    rule: str


@dataclass(frozen=True)
class Result:
    """An answer that has been checked against the input.

    `solution` holds each chosen edge as the tuple of its ends, followed by its first label with
    `delta` or `gamma`. For MAX-SAT it holds the true literal of each variable, `value` is the
    satisfied weight, and `bound` is the lower bound on `cost`. With `minimize` it is a lower bound
    too. An assignment that has no solution tells why in details["shortfall"].
    """
    status: str
    value: float | None
    bound: float
    guarantee: Guarantee | None
    solution: list[Any] = field(repr=False)
    upper_bound: float | None = field(repr=False)
    lower_bound: float | None = field(repr=False)
    cost: float | None = field(repr=False)
    #: The chosen edges' ids in a system or hMETIS file, or their places in the caller's list.
    ids: list[Any] | None = field(repr=False)
    #: The rest of the JSON answer: "instance", "seconds", "stop_reason", "notes" and so on.
    details: dict[str, Any] = field(repr=False)
    #: What the file shows for the vertices of the solution, where its nodes have labels.
    labels: dict[Any, str] = field(default_factory=dict, repr=False)


def solution_of(answer: dict[str, Any], name: Callable[[str], Any]) -> list[Any]:
    if "assignment" in answer:
        bits = answer.pop("assignment") or ""
        return [number if bit == "1" else -number for number, bit in enumerate(bits, 1)]
    return [(*map(name, edge["ends"]), *([edge["time"]] if "time" in edge else []))
            for edge in answer.pop("solution")]


def result_of(text: str, name: Callable[[str], Any] = str,
              reword: Callable[[str], str] = str) -> Result:
    """`name` maps a vertex of the JSON answer back to the caller's object, `reword` a warning."""
    answer = json.loads(text)
    answer["warnings"] = [reword(warning) for warning in answer["warnings"]]
    if "shortfall" in answer:
        answer["shortfall"]["vertices"] = [
            name(vertex["name"] if isinstance(vertex, dict) else vertex)
            for vertex in answer["shortfall"]["vertices"]]
    for warning in answer["warnings"]:
        warnings.warn(warning, InputWarning, stacklevel=3)
    labels = {name(end): label for edge in answer.get("solution", [])
              for end, label in zip(edge["ends"], edge.get("labels", ()))}
    ids = [edge["id"] for edge in answer.get("solution", []) if "id" in edge]
    guarantee = answer.pop("guarantee")
    upper_bound, lower_bound = answer.pop("upper_bound", None), answer.pop("lower_bound", None)
    return Result(status=answer.pop("status"), value=answer.pop("value"),
                  bound=lower_bound if upper_bound is None else upper_bound,
                  guarantee=guarantee and Guarantee(**guarantee), upper_bound=upper_bound,
                  lower_bound=lower_bound, cost=answer.pop("cost", None), ids=ids or None,
                  solution=solution_of(answer, name), details=answer, labels=labels)
