"""MAX-SAT."""
from __future__ import annotations

import numbers
from typing import Any, Iterable

from . import _core
from ._answers import answer_of_literals
from ._arguments import is_missing, weight_of
from ._columns import cells_of
from ._problem import Problem, Request, front_end
from ._tables import table_of

MOST_VARIABLES = 2**31 - 1


def literal_of(value: Any, clause: str) -> int:
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or value % 1 != 0:
        raise _core.Error(f"a literal of {clause} must be a whole number, and not {value!r}")
    literal = int(value // 1)
    if not 0 < abs(literal) <= MOST_VARIABLES:
        raise _core.Error(f"{clause} holds {literal}, which is no literal")
    return literal


def literals_of(values: Any, name: str) -> list[int]:
    if isinstance(values, (str, bytes)) or not isinstance(values, Iterable):
        raise _core.Error(f"{name} must be literals such as [1, -2], and not {values!r}")
    return [each if type(each) is int and 0 < abs(each) <= MOST_VARIABLES
            else literal_of(each, name) for each in values]


def clauses_of(source: Any, kind: str) -> list[list[int]]:
    table = table_of(source)
    # A frame pads its shorter clauses with missing values.
    return [[each if type(each) is int and 0 < abs(each) <= MOST_VARIABLES
             else literal_of(each, f"{kind} clause {number}")
             for each in row if not (table.header and is_missing(each))]
            for number, row in enumerate(table.rows(), 1)]


@front_end
def maxsat(request: Request, source: Any = (), *, weights: Iterable[float] | None = None,
           hard: Iterable[Iterable[int]] = ()) -> Problem:
    """An assignment that satisfies the hard clauses, and the most weight of the soft ones.

    `source` is the path of a CNF or WCNF file, a CNF or WCNF of PySAT, or the soft clauses as lists
    of literals such as [1, -2]. With `falsified`, details["falsified"] lists the false clauses,
    numbered from 1. `conflict` adds the details "conflict" and "conflict_minimal", and `solutions`
    adds "solutions" and "solutions_proved". Each of those solutions has its "cost", and its
    "solution" as literals. MaxsatSolver is quicker for a formula that is solved again and again.
    """
    hard_clauses = clauses_of(hard, "hard")
    if request.file:
        if weights is not None or hard_clauses:
            raise _core.Error("a file states its own weights and hard clauses")
        return Problem(request.file, answer_of_literals)
    formula = _core.Formula()
    if not hasattr(source, "itertuples") and {"soft", "clauses"} & set(dir(source)):
        if getattr(source, "atms", None) or getattr(source, "atmosts", None):
            raise _core.Error("the formula has cardinality constraints; encode them as clauses")
        formula.reserve_variables(getattr(source, "nv", 0))
        if not hasattr(source, "soft"):
            source = source.clauses
        elif weights is not None or hard_clauses:
            raise _core.Error("a WCNF states its own weights and hard clauses")
        else:
            hard_clauses = clauses_of(source.hard, "hard")
            source, weights = source.soft, source.wght
    soft_clauses = clauses_of(source, "soft")
    given = [1] * len(soft_clauses) if weights is None else [*map(weight_of, cells_of(weights))]
    if len(given) != len(soft_clauses):
        raise _core.Error(f"there are {len(given)} weights for {len(soft_clauses)} clauses")
    for clause, weight in zip(soft_clauses, given):
        formula.add_soft(clause, weight)
    for clause in hard_clauses:
        formula.add_hard(clause)
    return Problem(_core.Input.formula(formula, "the clauses"), answer_of_literals)
