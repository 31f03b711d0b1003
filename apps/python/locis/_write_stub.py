"""Writes the package's __init__.pyi. The build runs this.

Type checkers and editors cannot see the keywords that come from the library's settings, so the stub
spells them out.
"""
import inspect
import textwrap
from pathlib import Path
from typing import Any

import locis

from ._problem import FRONT_ENDS

HEAD = f'''"""Made from the settings that the library declares. Do not edit it."""
import datetime
from typing import Any, Callable, Iterable, Mapping, Sequence

from . import _maxsat_solver
from ._answers import Answer
from ._arguments import InputWarning, Path
from ._core import Error
from ._demands import Capacities, Counts, Pairs, Times
from ._inspect import Inspection, Reading, inspect
from ._problem import Progress
from ._result import Guarantee, Result
from ._roles import Columns
from ._system import Edge
from ._verify import Verdict, verify

__all__ = {locis.__all__}
__version__: str
'''


def declaration(function: Any) -> str:
    lines = []
    for each in inspect.signature(function).parameters.values():
        if each.kind is each.KEYWORD_ONLY and "*" not in lines:
            lines.append("*")
        lines.append(each.name + ("" if each.annotation is each.empty else f": {each.annotation}")
                     + ("" if each.default is each.empty else f" = {each.default!r}"))
    parameters = "".join(f"    {line},\n" for line in lines)
    return f"def {function.__name__}(\n{parameters}) -> Result: ...\n"


if __name__ == "__main__":
    # The stub's method names its keywords, where that of the class takes any.
    method = declaration(locis.MaxsatSolver.solve).replace("(", "(  # type: ignore[override]", 1)
    solver = "class MaxsatSolver(_maxsat_solver.MaxsatSolver):\n" + textwrap.indent(method, "    ")
    functions = [declaration(getattr(locis, name)) for name in sorted(FRONT_ENDS)]
    stub = "\n\n".join([HEAD, solver, *functions])
    Path(locis.__file__).with_suffix(".pyi").write_text(stub)
