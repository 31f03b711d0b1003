"""MAX-SAT."""
from __future__ import annotations

import decimal
import fractions
import numbers
from typing import Any, Iterable, Iterator, Sequence

from . import _core
from ._arguments import file_input, options_of
from ._result import Result, result_of
from ._start import Start, start_of_literals
from ._tables import is_missing, table_of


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


def maxsat(source: Any = (), *, weights: Iterable[float] | None = None,
           hard: Iterable[Iterable[int]] = (), falsified: bool = False, algorithm: str = "auto",
           time_limit: float = 10, work_limit: int = 0, threads: int = 0, seed: int = 1,
           start: Start = None,
           memory_limit: int | str = 0, without: Iterable[str] = (), stats: bool = False) -> Result:
    """An assignment that satisfies the hard clauses, and the most weight of the soft ones.

    `source` is the path of a CNF or WCNF file, or the soft clauses as lists of literals such as
    [1, -2]. With `falsified`, details["falsified"] lists the false clauses, numbered from 1.
    """
    data = file_input(source)
    if data and (weights is not None or list(hard)):
        raise _core.Error("a file states its own weights and hard clauses")
    if not data:
        given = "1" if weights is None else [weight_text(each) for each in weights]
        text = "".join([*clause_lines(source, given, "soft"), *clause_lines(hard, "h", "hard")])
        data = _core.Input.text(text or "p cnf 0 0", "the clauses")
    options = options_of(algorithm, time_limit, work_limit, threads, seed, memory_limit, without,
                         stats)
    settings = _core.MaxsatSettings(falsified, start_of_literals(start))
    return result_of(_core.maxsat(data, settings, options))
