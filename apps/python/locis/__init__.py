"""A solver for independence systems on graphs, with a true bound on every answer.

>>> import locis
>>> locis.timed([("a", "b", 1), ("b", "c", 1), ("b", "d", 2)]).value
2

Every solving function takes these keywords, which are the command line's flags:

algorithm     "auto", "exact", or one of the paper's: "fixed-order", "greedy", "ordered", "decom",
              "bipartite", "maximal"
time_limit    wall seconds; 0 for none
work_limit    deterministic steps; 0 for none
threads       0 for all cores
seed          with a work limit, one thread and no time limit, the same seed gives the same answer
start         an earlier result, its solution, or the path of an answer; the run never ends below it
memory_limit  bytes, or a size such as "2G", for the whole process; 0 for none
without       the names of engines to leave out
stats         details["engines"] then tells what each engine did
proof         a path, to which a proof of the bound is written in the VIPR format; not for maxsat
rows          a path, to which the rows of a file that belong to the solution are written
progress      a function that gets each better value or bound, as a Progress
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
