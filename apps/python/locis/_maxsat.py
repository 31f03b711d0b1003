"""MAX-SAT."""
from __future__ import annotations

import dataclasses
import decimal
import fractions
import numbers
from typing import Any, Iterable, Iterator, Sequence

from . import _core
from ._answers import answer_of_literals
from ._arguments import file_input, is_missing
from ._names import Names
from ._problem import Problem, front_end
from ._result import Result
from ._tables import table_of


def whole(value: Any, what: str) -> str:
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or value % 1 != 0:
        raise _core.Error(f"{what} must be a whole number, and not {value!r}")
    return str(value).removesuffix(".0")


def weight_text(value: Any) -> str:
    if isinstance(value, bool) or not isinstance(value, (numbers.Real, decimal.Decimal)):
        raise _core.Error(f"a weight must be a number, and not {value!r}")
    return str(float(value) if isinstance(value, fractions.Fraction) else value)


def clause_lines(clauses: Any, weights: Sequence[str] | str, kind: str) -> Iterator[str]:
    table = table_of(clauses)
    if isinstance(weights, str):
        weights = [weights] * len(table.rows)
    if len(weights) != len(table.rows):
        raise _core.Error(f"there are {len(weights)} weights for {len(table.rows)} clauses")
    for number, (weight, clause) in enumerate(zip(weights, table.rows), 1):
        # A frame pads its shorter clauses with missing values.
        literals = [whole(each, f"a literal of {kind} clause {number}") for each in clause
                    if not (table.header and is_missing(each))]
        if "0" in literals:
            raise _core.Error(f"{kind} clause {number} holds 0, which is no literal")
        yield " ".join([weight, *literals, "0\n"])


def parts_of_formula(formula: Any) -> tuple[Any, Any, Any]:
    """The soft clauses, their weights and the hard ones, of an object shaped like PySAT's."""
    if getattr(formula, "atms", None) or getattr(formula, "atmosts", None):
        raise _core.Error("the formula has cardinality constraints; encode them as clauses first")
    if hasattr(formula, "soft"):
        return formula.soft, formula.wght, formula.hard
    return formula.clauses, None, ()


def with_variables(result: Result, count: int) -> Result:
    """Those that are in no clause are false."""
    if result.cost is None or len(result.solution) >= count:
        return result
    unused = range(len(result.solution) + 1, count + 1)
    return dataclasses.replace(result, solution=result.solution + [-each for each in unused])


@front_end
def maxsat(names: Names, source: Any = (), *, weights: Iterable[float] | None = None,
           hard: Iterable[Iterable[int]] = (), falsified: bool = False) -> Problem:
    """An assignment that satisfies the hard clauses, and the most weight of the soft ones.

    `source` is the path of a CNF or WCNF file, a CNF or WCNF of PySAT, or the soft clauses as lists
    of literals such as [1, -2]. With `falsified`, details["falsified"] lists the false clauses,
    numbered from 1.
    """
    reader = _core.maxsat(_core.MaxsatSettings(falsified))
    if data := file_input(source):
        if weights is not None or list(hard):
            raise _core.Error("a file states its own weights and hard clauses")
        return Problem(reader, data, answer_of_literals)
    variables = 0
    if not hasattr(source, "itertuples") and {"soft", "clauses"} & set(dir(source)):
        if hasattr(source, "soft") and (weights is not None or list(hard)):
            raise _core.Error("a WCNF states its own weights and hard clauses")
        variables = getattr(source, "nv", 0)
        source, own_weights, own_hard = parts_of_formula(source)
        weights, hard = (weights, hard) if own_weights is None else (own_weights, own_hard)
    given = "1" if weights is None else [weight_text(each) for each in weights]
    text = "".join([*clause_lines(source, given, "soft"), *clause_lines(hard, "h", "hard")])
    return Problem(reader, _core.Input.text(text or "p cnf 0 0", "the clauses"), answer_of_literals,
                   is_in_memory=True, restate=lambda result: with_variables(result, variables))
