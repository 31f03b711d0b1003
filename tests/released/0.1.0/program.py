"""Written against the module of 0.1.0. It must succeed unchanged in every release."""
import locis

COMMON = dict(algorithm="auto", time_limit=5, work_limit=0, threads=1, seed=2)
PATH = [("a", "b"), ("b", "c"), ("c", "d")]

timed = locis.timed([("a", "b", 1), ("b", "c", 1), ("b", "d", 2)], columns=None, resolution=1,
                    time_format="", delta=1, gamma=None, weight=None, **COMMON)
assert isinstance(timed, locis.Result) and ("b", "d", 2) in timed.solution
assert (timed.status, timed.value, timed.bound, timed.upper_bound) == ("optimal", 2, 2, 2)
assert isinstance(timed.guarantee, locis.Guarantee) and timed.guarantee.ratio >= 1
assert {"instance", "seconds", "stop_reason", "notes"} <= set(timed.details)

maxsat = locis.maxsat([[-1], [2]], weights=[3, 1], hard=[[1]], falsified=True, **COMMON)
assert (maxsat.cost, maxsat.lower_bound, maxsat.solution) == (3, 3, [1, 2])
assert maxsat.details["falsified"][0]["clause"] == 1

assert locis.bmatch(PATH, capacity=1, capacities={"b": 2, "c": 2}, bipartite=False, weighted=False,
                    columns=None, format="", **COMMON).value == 3
assert locis.matchoid([("a", "x", "red"), ("a", "y", "red")], capacity=2, per_class=1,
                      **COMMON).value == 1
assert locis.system(PATH, independent=lambda vertex, edges: len(edges) < 2, k=1,
                    weights=[1, 3, 1], **COMMON).ids == [1]
assert locis.system("inputs/festival.json").status == "optimal"

assert issubclass(locis.Error, ValueError) and issubclass(locis.InputWarning, UserWarning)
assert locis.__version__
