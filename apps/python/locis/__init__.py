"""A solver for independence systems on graphs, with a true bound on every answer.

>>> import locis
>>> locis.timed([("a", "b", 1), ("b", "c", 1), ("b", "d", 2)]).value
2

The keywords of a solving function are the flags of its command. help(locis.timed) lists them.
"""
from ._arguments import InputWarning
from ._core import Error, version as __version__
from ._graphs import bmatch, matchoid
from ._inspect import Inspection, Reading, inspect
from ._maxsat import maxsat
from ._maxsat_solver import MaxsatSolver
from ._problem import Progress
from ._result import Guarantee, Result
from ._schedule import schedule
from ._system import system
from ._timed import timed
from ._verify import Verdict, verify

__all__ = ["Error", "Guarantee", "InputWarning", "Inspection", "MaxsatSolver", "Progress",
           "Reading", "Result", "Verdict", "__version__", "bmatch", "inspect", "matchoid", "maxsat",
           "schedule", "system", "timed", "verify"]
