"""MAX-SAT in a loop."""
from __future__ import annotations

import inspect
from typing import Any, Iterable

from . import _core
from ._arguments import count, weight_of
from ._maxsat import literals_of
from ._names import NamesOfAFile
from ._problem import PROGRESS, Request, in_amounts, with_keywords
from ._result import Result, result_of, with_origin
from ._settings import TYPES, may_name_a_file, parameter_of

#: The settings of a search, without those that read or write files.
SETTINGS = {setting.keyword: setting for setting in _core.Call("maxsat").search_settings()
            if not may_name_a_file(setting) and setting.keyword != "certificate"}
SOLVE = inspect.Signature(
    [inspect.Parameter("self", inspect.Parameter.POSITIONAL_OR_KEYWORD),
     inspect.Parameter("assumptions", inspect.Parameter.POSITIONAL_OR_KEYWORD, default=(),
                       annotation="Iterable[int]"),
     *map(parameter_of, SETTINGS.values()), PROGRESS], return_annotation="Result")


class MaxsatSolver:
    """A formula that keeps what the solver has learnt from one call of `solve` to the next.

    >>> solver = MaxsatSolver(hard=[[-1, -2]])
    >>> first = solver.add_soft([1], 3)
    >>> second = solver.add_soft([2], 2)
    >>> solver.solve().cost
    2
    >>> solver.set_weight(first, 1)
    >>> solver.solve().cost
    1

    A call with a bad argument raises locis.Error and changes nothing. So does a call that comes
    while another one is at work, from a second thread or from `progress`.
    """

    def __init__(self, source: Any = (), *, weights: Iterable[float] | None = None,
                 hard: Iterable[Iterable[int]] = ()) -> None:
        """Begins with the formula that locis.maxsat would solve for these arguments."""
        request = Request("maxsat", {"source": source, "weights": weights, "hard": hard})
        self._solver = _core.MaxsatSolver(request.problem.data)

    def add_hard(self, clause: Iterable[int]) -> None:
        self._solver.add_hard(literals_of(clause, "the hard clause"))

    def add_soft(self, clause: Iterable[int], weight: float = 1) -> int:
        """Returns the handle: the clause's number from 1, among hard and soft clauses together."""
        return self._solver.add_soft(literals_of(clause, "the soft clause"), weight_of(weight))

    def set_weight(self, handle: int, weight: float) -> None:
        """The weight 0 switches the clause off."""
        self._solver.set_weight(count("handle", handle), weight_of(weight))

    def add_at_most(self, literals: Iterable[int], k: int) -> None:
        """A hard constraint: at most k of the literals are true. It takes no variable's number."""
        self._solver.add_at_most(literals_of(literals, "the list of add_at_most"), count("k", k))

    def solve(self, assumptions: Iterable[int] = (), **keywords: Any) -> Result:
        """The cheapest assignment in which the assumed literals are true.

        The assumptions count for this call alone, and so do the status and the bound.
        """
        SOLVE.bind(self, assumptions, **keywords)
        progress = keywords.pop("progress", None)
        call = _core.Call("maxsat")
        for keyword, value in keywords.items():
            texts = TYPES[SETTINGS[keyword].type].texts
            for text in texts(keyword, value) if texts and value is not None else ():
                call.set(keyword, text)
        answer = call.solve_again(self._solver, literals_of(assumptions, "the list of assumptions"),
                                  in_amounts(progress))
        return with_origin(result_of(answer, NamesOfAFile(), []), answer, None)


with_keywords(MaxsatSolver.solve, SOLVE, MaxsatSolver.solve, [*SETTINGS.values()])
