"""What all front ends share: the way from a call's keywords to the library, and back."""
from __future__ import annotations

import array
import functools
import inspect
from dataclasses import dataclass, field
from typing import Any, Callable, Mapping

from . import _core
from ._answers import Answer
from ._arguments import condition_texts, file_input, is_path
from ._chosen_rows import ChosenRows, RowsOfAFile
from ._demands import capacities_input, pairs_input, times_input
from ._names import Names, NamesOfAFile
from ._result import Result, result_of, with_origin
from ._settings import TYPES, may_name_a_file, parameter_of
from ._tables import Table


@dataclass(frozen=True)
class Progress:
    """The best value and bound so far. For MAX-SAT they are the cost and its lower bound."""
    seconds: float
    value: float | None
    bound: float


PROGRESS = inspect.Parameter("progress", inspect.Parameter.KEYWORD_ONLY, default=None,
                             annotation="Callable[[Progress], object] | None")


def in_amounts(progress: Callable[[Progress], object] | None
               ) -> Callable[[float, int | None, int, int], object] | None:
    """Adapts the function to the library, which counts in units of 10^-places."""
    def report(seconds: float, value: int | None, bound: int, places: int) -> None:
        def amount(units: int) -> float:
            scaled: float = units / 10**places if places > 0 else units * 10**-places
            return scaled

        assert progress
        progress(Progress(seconds, None if value is None else amount(value), amount(bound)))

    return report if progress else None


@dataclass(frozen=True)
class Problem:
    data: _core.Input
    #: Turns a result or a solution into an answer in the terms of `data`.
    spell_answer: Callable[[Any], _core.Input]
    #: The table in memory whose rows are the edges, if there is one.
    table: Table | None = None
    warnings: list[str] = field(default_factory=list)
    #: Puts a result in the caller's terms, where the names of the vertices are not enough.
    restate: Callable[[Result], Result] = lambda result: result
    #: Whether one pair may have several edges, each with a time.
    has_times: bool = False

    def answer_input(self, given: Answer) -> _core.Input | None:
        return None if given is None else file_input(given) or self.spell_answer(given)

    def chosen_rows(self, answer: _core.Answer, result: Result) -> ChosenRows | None:
        rows = answer.rows
        if result.details["problem"] == "schedule":
            return None
        if self.table is not None:
            return self.table.chosen(array.array("q", rows.places()) if rows else result.ids or [])
        if rows and self.data.is_file:
            return RowsOfAFile(rows.text, rows.has_header, rows.delimiter)
        return None


class Request:
    """One call of a front end, or of `verify` for it."""

    def __init__(self, kind: str, arguments: Mapping[str, Any],
                 reads_answers: bool = False) -> None:
        """`reads_answers` says that a file beside the arguments names vertices."""
        self.call = _core.Call(kind)
        self.declared = {setting.keyword: setting for setting in
                         self.call.problem_settings() + self.call.search_settings()}
        #: The keywords that are settings of the library. A front end may change them.
        self.settings = {keyword: value for keyword, value in arguments.items()
                         if keyword in self.declared and value is not None}
        if "where" in self.settings:
            self.settings["where"] = condition_texts(self.settings["where"])
        own = {keyword: value for keyword, value in arguments.items()
               if keyword not in self.declared}
        #: Set if the source is a file, or a system file as a dict.
        self.file = file_input(own.get("source"))
        self.names = NamesOfAFile() if self.file else Names(reads_answers or any(
            is_path(value) and may_name_a_file(self.declared[keyword])
            for keyword, value in self.settings.items()))
        with self.names.in_errors():
            self.problem = FRONT_ENDS[kind].describe(self, **own)
            for keyword, value in self.settings.items():
                self.set(self.declared[keyword], value)

    def set(self, setting: _core.Setting, value: Any) -> None:
        if setting.type == "pair" and not isinstance(value, str):
            value = [*map(self.names.add, value)]
        if texts := TYPES[setting.type].texts:
            for text in texts(setting.keyword, value):
                self.call.set(setting.keyword, text)
            return
        if setting.type == "answer":
            data = self.problem.answer_input(value)
        elif is_path(value):
            data = file_input(value)
        elif setting.type == "pairs":
            data = pairs_input(setting.keyword, value, self.names, self.problem.has_times)
        elif setting.type == "times":
            data = times_input(setting.keyword, value, self.names)
        else:
            data = capacities_input(value, self.names)
        if data:
            self.call.set_input(setting.keyword, data)

    def solve(self, progress: Callable[[Progress], object] | None) -> Result:
        problem = self.problem
        if self.settings.get("rows") and not self.file:
            raise _core.Error("rows saves those of a file; for data in memory, use to_frame()")
        with self.names.in_errors():
            answer = self.call.solve(problem.data, in_amounts(progress))
        result = problem.restate(result_of(answer, self.names, problem.warnings))
        return with_origin(result, answer, problem.chosen_rows(answer, result))


@dataclass(frozen=True)
class FrontEnd:
    #: Takes a Request, the source, and the keywords that only Python has.
    describe: Callable[..., Problem]
    #: Has the source and the keywords that state the problem, but none of the search.
    signature: inspect.Signature


FRONT_ENDS: dict[str, FrontEnd] = {}


def with_keywords(solve: Callable[..., Result], signature: inspect.Signature,
                  documented: Callable[..., object], settings: list[_core.Setting]) -> None:
    """Makes help() show the settings as keywords of the function."""
    vars(solve)["__signature__"] = signature
    solve.__doc__ = "\n".join(
        [inspect.getdoc(documented) or "", "", "The other keywords are the flags of the command.",
         "", *(f"{setting.keyword:16} {setting.help}" for setting in settings),
         f"{'progress':16} A function that gets each better value or bound, as a Progress"])


def front_end(describe: Callable[..., Problem]) -> Callable[..., Result]:
    """Makes the solving function, whose further keywords are the library's settings."""
    kind = describe.__name__
    call = _core.Call(kind)
    settings = call.problem_settings() + call.search_settings()
    own = [*inspect.signature(describe).parameters.values()][1:]
    FRONT_ENDS[kind] = FrontEnd(
        describe, inspect.Signature([*own, *map(parameter_of, call.problem_settings())]))
    signature = inspect.Signature([*own, *map(parameter_of, settings), PROGRESS],
                                  return_annotation="Result")

    @functools.wraps(describe, assigned=("__module__", "__name__", "__qualname__"))
    def solve(*source: Any, **keywords: Any) -> Result:
        arguments = signature.bind(*source, **keywords).arguments
        progress = arguments.pop("progress", None)
        return Request(kind, arguments).solve(progress)

    with_keywords(solve, signature, describe, settings)
    return solve
