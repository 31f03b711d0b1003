"""For type checkers and editors, which cannot see the keywords that `front_end` adds."""
import datetime
from typing import Any, Callable, Iterable

from ._answers import Answer
from ._arguments import InputWarning, Path
from ._core import Error
from ._demands import Capacities, Counts, Pairs
from ._problem import Progress
from ._result import Guarantee, Result
from ._system import Edge
from ._tables import Columns
from ._verify import Verdict, verify

__all__ = ["Error", "Guarantee", "InputWarning", "Progress", "Result", "Verdict", "__version__",
           "bmatch", "matchoid", "maxsat", "system", "timed", "verify"]
__version__: str


def bmatch(source: Any, *, capacity: Counts = 1, capacities: Capacities = None,
           minimum: Counts = 0, perfect: bool = False, minimize: bool = False,
           most_edges: bool = False, require: Pairs = None, forbid: Pairs = None,
           bipartite: bool = False, weighted: bool = False, columns: Columns = None,
           format: str = "", header: bool | None = None, skip_incomplete: bool = False,
           sheet: str = "",
           algorithm: str = "auto", time_limit: float = 10, work_limit: int = 0, threads: int = 0,
           seed: int = 1, start: Answer = None, memory_limit: int | str = 0,
           without: Iterable[str] = (), stats: bool = False,
           progress: Callable[[Progress], object] | None = None, proof: Path | None = None,
           rows: Path | None = None) -> Result: ...


def matchoid(source: Any, *, per_class: int | None = None,
             capacity: Counts | None = None, capacities: Capacities = None, minimum: Counts = 0,
             perfect: bool = False, minimize: bool = False, most_edges: bool = False,
             require: Pairs = None, forbid: Pairs = None, bipartite: bool = False,
             weighted: bool = False, columns: Columns = None, format: str = "",
             header: bool | None = None, skip_incomplete: bool = False, sheet: str = "",
             algorithm: str = "auto", time_limit: float = 10, work_limit: int = 0, threads: int = 0,
             seed: int = 1, start: Answer = None, memory_limit: int | str = 0,
             without: Iterable[str] = (), stats: bool = False,
             progress: Callable[[Progress], object] | None = None, proof: Path | None = None,
             rows: Path | None = None) -> Result: ...


def maxsat(source: Any = (), *, weights: Iterable[float] | None = None,
           hard: Iterable[Iterable[int]] = (), falsified: bool = False,
           algorithm: str = "auto", time_limit: float = 10, work_limit: int = 0, threads: int = 0,
           seed: int = 1, start: Answer = None, memory_limit: int | str = 0,
           without: Iterable[str] = (), stats: bool = False,
           progress: Callable[[Progress], object] | None = None, proof: Path | None = None,
           rows: Path | None = None) -> Result: ...


def system(source: Any, *,
           independent: Callable[[Any, list[Edge]], object] | None = None, k: float | None = None,
           capacity: int | None = None, weights: Iterable[float] | str | None = None,
           algorithm: str = "auto", time_limit: float = 10, work_limit: int = 0, threads: int = 0,
           seed: int = 1, start: Answer = None, memory_limit: int | str = 0,
           without: Iterable[str] = (), stats: bool = False,
           progress: Callable[[Progress], object] | None = None, proof: Path | None = None,
           rows: Path | None = None) -> Result: ...


def timed(source: Any, *, columns: Columns = None,
          resolution: float | str | datetime.timedelta | None = None, time_format: str = "",
          delta: int | None = None, gamma: int | None = None, weight: str | None = None,
          capacity: Counts = 1, capacities: Capacities = None,
          bipartite: bool = False, instants: str | None = None, duration_unit: str = "",
          header: bool | None = None, skip_incomplete: bool = False, sheet: str = "",
          algorithm: str = "auto", time_limit: float = 10, work_limit: int = 0, threads: int = 0,
          seed: int = 1, start: Answer = None, memory_limit: int | str = 0,
          without: Iterable[str] = (), stats: bool = False,
          progress: Callable[[Progress], object] | None = None, proof: Path | None = None,
          rows: Path | None = None) -> Result: ...
