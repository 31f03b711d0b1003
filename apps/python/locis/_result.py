"""The one result that every front end gives."""
from __future__ import annotations

import json
from dataclasses import dataclass, field
from typing import Any

from . import _core
from ._arguments import warn
from ._chosen_rows import ChosenRows, pandas_frame
from ._names import Names

CLAIMS = ("status", "value", "cost", "upper_bound", "lower_bound")


@dataclass(frozen=True)
class Guarantee:
    """The optimum is at most `ratio` times the value, by the theorem `rule`."""
    ratio: float
    alpha: float
    rule: str


@dataclass(frozen=True)
class Result:
    """An answer that has been checked against the input.

    `solution` holds each chosen edge as the tuple of its ends, followed by its slot in a
    schedule, and by its first label with `delta` or `gamma`. For MAX-SAT it holds the true literal
    of each variable, `value` is the satisfied weight, and `bound` is the lower bound on `cost`.
    With `minimize` it is a lower bound too. Where demands cannot be met, details["shortfall"] tells
    why. The keywords `fair`, `keep` and `why` add the details "served", "changes" and "why".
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
    #: The rest of the JSON answer: "instance", "seconds", "settings", "notes" and so on.
    details: dict[str, Any] = field(repr=False)
    #: What the file shows for the vertices of the solution, where its nodes have labels.
    labels: dict[Any, str] = field(default_factory=dict, repr=False)
    #: In a schedule or with `delta` or `gamma`, when each edge begins, as the input writes it.
    starts: list[str] | None = field(default=None, repr=False)
    #: In a schedule, when each meeting ends, and the number of its table.
    end_times: list[str] | None = field(default=None, repr=False)
    tables: list[int] | None = field(default=None, repr=False)

    @property
    def read_as(self) -> str:
        """One sentence on how the input was read, with its first edge."""
        return str(self.details["read_as"])

    def to_frame(self) -> Any:
        """The input's own rows that belong to the solution.

        A frame gives a frame of the same library, and any other input gives a pandas frame. Where
        the input is no table, it holds the ends of the edges; for MAX-SAT, the variables. A
        schedule gives its meetings, with their times and tables.
        """
        if rows := origin_of(self).rows:
            return rows.to_frame()
        if self.details["problem"] == "maxsat":
            return pandas_frame({"variable": [abs(literal) for literal in self.solution],
                                 "value": [literal > 0 for literal in self.solution]})
        if self.starts or self.details["problem"] == "schedule":
            return pandas_frame(timed_columns(self))
        width = max([2, *map(len, self.solution)])
        return pandas_frame([(*edge, *[None] * (width - len(edge))) for edge in self.solution],
                            columns=["u", "v", *(f"end{n}" for n in range(3, width + 1))],
                            index=self.ids)


def timed_columns(result: Result) -> dict[str, list[Any]]:
    """The columns of a solution whose edges have times."""
    columns = {name: [edge[place] for edge in result.solution]
               for place, name in enumerate(("u", "v", "time"))}
    details = {"start": result.starts, "end": result.end_times, "table": result.tables}
    return columns | {name: [*cells] for name, cells in details.items() if cells}


@dataclass(frozen=True)
class Origin:
    """What a result carries beside its fields, which stay plain data."""
    #: Members of the JSON answer with all their digits, each with a comma after it.
    claims: str = ""
    rows: ChosenRows | None = None


def origin_of(result: Result) -> Origin:
    origin: Origin = vars(result).get("_origin", Origin())
    return origin


def with_origin(result: Result, answer: _core.Answer, rows: ChosenRows | None) -> Result:
    exact = json.loads(answer.json, parse_float=str)
    exact["status"] = json.dumps(exact["status"])
    claims = "".join(f'"{name}": {exact[name]}, ' for name in CLAIMS if exact.get(name) is not None)
    vars(result)["_origin"] = Origin(claims, rows)
    return result


def literals_in(bits: str) -> list[int]:
    return [number if bit == "1" else -number for number, bit in enumerate(bits, 1)]


def result_of(answer: _core.Answer, names: Names, earlier_warnings: list[str]) -> Result:
    details = json.loads(answer.json)
    details["warnings"] = [*map(names.in_message,
                                dict.fromkeys(earlier_warnings + details["warnings"]))]
    details["read_as"] = names.in_reading(details["read_as"])
    for warning in details["warnings"]:
        warn(warning)
    if "shortfall" in details:
        details["shortfall"]["vertices"] = [
            names.object_of(vertex["name"] if isinstance(vertex, dict) else vertex)
            for vertex in details["shortfall"]["vertices"]]
    for differences in (details[name] for name in ("changes", "why") if name in details):
        for edge in differences["dropped_edges"] + differences["added_edges"]:
            edge["ends"] = [*map(names.object_of, edge["ends"])]
    if "assignment" in details:
        solution = literals_in(details.pop("assignment") or "")
        for each in details.get("solutions", ()):
            each["solution"] = literals_in(each["assignment"])
    else:
        del details["solution"]
        solution = answer.edges(names.objects)
    guarantee = details.pop("guarantee")
    upper_bound, lower_bound = details.pop("upper_bound", None), details.pop("lower_bound", None)
    return Result(status=details.pop("status"), value=details.pop("value"),
                  bound=lower_bound if upper_bound is None else upper_bound,
                  guarantee=guarantee and Guarantee(**guarantee), upper_bound=upper_bound,
                  lower_bound=lower_bound, cost=details.pop("cost", None),
                  ids=answer.ids() or None, solution=solution, details=details,
                  labels=answer.labels(), starts=answer.starts() or None,
                  end_times=answer.end_times() or None, tables=answer.tables() or None)
