"""What all front ends share: a problem that has been described, and the keywords of its search."""
from __future__ import annotations

import dataclasses
import functools
import inspect
import os
from dataclasses import dataclass
from typing import Any, Callable, Iterable, Mapping

from . import _core
from ._answers import Answer
from ._arguments import Path, count, file_input, is_path
from ._chosen_rows import ChosenRows, chosen_rows
from ._names import Names
from ._result import Result, result_of, with_origin

MOST_THREADS = 1024
TABLE_KEYWORDS = ("capacities", "require", "forbid")
#: A file under one of these keywords names vertices.
NAMING_KEYWORDS = (*TABLE_KEYWORDS, "start", "solution", "proof")


@dataclass(frozen=True)
class Progress:
    """The best value and bound so far. For MAX-SAT they are the cost and its lower bound."""
    seconds: float
    value: float | None
    bound: float


@dataclass(frozen=True)
class Search:
    algorithm: str = "auto"
    time_limit: float = 10
    work_limit: int = 0
    threads: int = 0
    seed: int = 1
    start: Answer = None
    memory_limit: int | str = 0
    without: Iterable[str] = ()
    stats: bool = False
    progress: Callable[[Progress], object] | None = None
    proof: Path | None = None
    rows: Path | None = None

    def options(self) -> _core.Options:
        without = self.without.split(",") if isinstance(self.without, str) else self.without
        return _core.Options(
            self.algorithm, float(self.time_limit), count("work_limit", self.work_limit, 2**63),
            count("threads", self.threads, MOST_THREADS), count("seed", self.seed, 2**63),
            str(self.memory_limit), [name.strip() for name in without if name.strip()],
            bool(self.stats))

    def report(self, seconds: float, value: int | None, bound: int, places: int) -> None:
        def amount(units: int) -> float:
            scaled: float = units / 10**places if places > 0 else units * 10**-places
            return scaled

        assert self.progress
        self.progress(Progress(seconds, None if value is None else amount(value), amount(bound)))


@dataclass(frozen=True)
class Problem:
    reader: _core.Reader
    data: _core.Input
    #: A result or a solution, as an answer in the terms of `data`.
    spell_answer: Callable[[Any], _core.Input]
    #: False for a file.
    is_in_memory: bool = False
    #: The rows that `to_frame` gives.
    rows_of: Callable[[_core.Answer], ChosenRows | None] = lambda answer: chosen_rows(answer, None)
    #: For what the caller's terms need beside the names.
    restate: Callable[[Result], Result] = lambda result: result

    def answer_input(self, given: Answer) -> _core.Input | None:
        return None if given is None else file_input(given) or self.spell_answer(given)

    def solve(self, search: Search, names: Names, inputs: Iterable[object]) -> Result:
        """No output may replace a file among `inputs`."""
        if search.rows and self.is_in_memory:
            raise _core.Error("rows saves those of a file; for data in memory, use to_frame()")
        answer = _core.solve(self.reader, self.data, self.answer_input(search.start),
                             search.options(), search.report if search.progress else None,
                             os.fsencode(search.proof or ""), os.fsencode(search.rows or ""),
                             [os.fsencode(each) for each in inputs if is_path(each)])
        return with_origin(self.restate(result_of(answer, names)), answer, self.rows_of(answer))


#: Each takes a Names, the source, and the keywords that say how to read that.
FRONT_ENDS: dict[str, Callable[..., Problem]] = {}


def names_for(keywords: Mapping[str, Any]) -> Names:
    return Names(are_spelled=any(is_path(keywords.get(name)) for name in NAMING_KEYWORDS))


def front_end(describe: Callable[..., Problem]) -> Callable[..., Result]:
    """The function that solves what `describe` describes, and also takes the keywords of Search."""
    @functools.wraps(describe)
    def solve(*source: Any, **keywords: Any) -> Result:
        names = names_for(keywords)
        search = Search(**{field.name: keywords.pop(field.name)
                           for field in dataclasses.fields(Search) if field.name in keywords})
        problem = describe(names, *source, **keywords)
        with names.in_errors():
            return problem.solve(search, names,
                                 [*source, *map(keywords.get, ("source", *TABLE_KEYWORDS))])

    FRONT_ENDS[describe.__name__] = describe
    own = [*inspect.signature(describe).parameters.values()][1:]
    shared = [parameter.replace(kind=parameter.KEYWORD_ONLY)
              for parameter in inspect.signature(Search).parameters.values()]
    vars(solve)["__signature__"] = inspect.Signature(own + shared, return_annotation="Result")
    return solve
