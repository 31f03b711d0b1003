"""Checking an answer, with no solver."""
from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any

from . import _core
from ._answers import Answer
from ._arguments import Path, file_input, is_path, warn
from ._problem import FRONT_ENDS, Request


@dataclass(frozen=True)
class Verdict:
    """True if nothing is false. `confirmed` and `claimed` are as in the JSON verdict."""
    accepted: bool
    violation: str | None
    confirmed: dict[str, Any]
    claimed: dict[str, Any]

    def __bool__(self) -> bool:
        return self.accepted


def verify(kind: str, source: Any = (), solution: Answer = None, *, proof: Path | None = None,
           strict: bool = False, **keywords: Any) -> Verdict:
    """Checks a solution, a proof or both against the source, which is read as for that `kind`.

    `kind` names a function, such as "timed", and `keywords` are those with which it reads the
    source. `solution` is a result, its `solution`, or the path of an answer. With `strict`, a bound
    that is only claimed is rejected too.
    """
    if kind not in FRONT_ENDS:
        raise _core.Error(f"there is no kind {kind!r}; the kinds are {', '.join(FRONT_ENDS)}")
    if solution is None and proof is None:
        raise _core.Error("give a solution, a proof or both")
    if proof is not None and not is_path(proof):
        raise TypeError("proof must be a path")
    arguments = FRONT_ENDS[kind].signature.bind(source, **keywords).arguments
    request = Request(kind, arguments, is_path(solution) or proof is not None)
    names, problem = request.names, request.problem
    with names.in_errors():
        text, warnings = request.call.verify(problem.data, problem.answer_input(solution),
                                             file_input(proof), bool(strict))
    for warning in problem.warnings + warnings:
        warn(names.in_message(warning))
    verdict = json.loads(text)
    violation = verdict.get("violation")
    return Verdict(verdict["accepted"], violation and names.in_message(violation),
                   verdict.get("confirmed", {}), verdict.get("claimed", {}))
