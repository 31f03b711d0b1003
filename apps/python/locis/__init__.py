"""A solver for independence systems on graphs, with a true bound on every answer.

>>> import locis
>>> locis.timed([("a", "b", 1), ("b", "c", 1), ("b", "d", 2)]).value
2

The keywords of a solving function are the flags of its command. help(locis.timed) lists them.
"""
from ._arguments import InputWarning
from ._core import Error, version as __version__
from ._graphs import bmatch, matchoid
from ._maxsat import maxsat
from ._problem import Progress
from ._result import Guarantee, Result
from ._system import system
from ._timed import timed
from ._verify import Verdict, verify

__all__ = ["Error", "Guarantee", "InputWarning", "Progress", "Result", "Verdict", "__version__",
           "bmatch", "matchoid", "maxsat", "system", "timed", "verify"]
