"""Writes the package's __init__.pyi. The build runs this.

Type checkers and editors cannot see the keywords that come from the library's settings, so the stub
spells them out.
"""
import inspect
from pathlib import Path

import locis

from ._problem import FRONT_ENDS

HEAD = f'''"""Made from the settings that the library declares. Do not edit it."""
import datetime
from typing import Any, Callable, Iterable, Mapping, Sequence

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


def declaration(name: str) -> str:
    source, *keywords = (f"{each.name}: {each.annotation}"
                         + ("" if each.default is each.empty else f" = {each.default!r}")
                         for each in inspect.signature(getattr(locis, name)).parameters.values())
    lines = "".join(f"    {line},\n" for line in [source, "*", *keywords])
    return f"\n\ndef {name}(\n{lines}) -> Result: ...\n"


if __name__ == "__main__":
    stub = HEAD + "".join(map(declaration, sorted(FRONT_ENDS)))
    Path(locis.__file__).with_suffix(".pyi").write_text(stub)
