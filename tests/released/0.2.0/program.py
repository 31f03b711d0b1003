"""Written against the module of 0.2.0. It must succeed unchanged in every release."""
import dataclasses
import datetime
import json
import tempfile
import types
import warnings
from pathlib import Path

import networkx
import numpy
import pandas
import scipy.sparse

import locis

# Each keyword with its documented default.
SEARCH = dict(algorithm="auto", time_limit=10, work_limit=0, threads=0, seed=1, start=None,
              memory_limit=0, without=(), stats=False, progress=None, proof=None, rows=None)
TABLE = dict(columns=None, header=None, skip_incomplete=False, sheet="", bipartite=False,
             capacities=None)
GRAPH = dict(TABLE, minimum=0, perfect=False, minimize=False, most_edges=False, require=None,
             forbid=None, weighted=False, format="")
TIMED = dict(TABLE, resolution=None, time_format="", delta=None, gamma=None, weight=None,
             capacity=1, instants=None, duration_unit="")

PATH = [("a", "b"), ("b", "c"), ("c", "d")]
RING = [(n, (n + 1) % 5) for n in range(5)]
CONTACTS = [("a", "b", 1), ("b", "c", 1), ("b", "d", 2)]
BIDS = [("a", "x", "red"), ("a", "y", "red"), ("a", "z", "blue")]
CLAUSES = [[1], [-1], [2]]
#: For each function: a source, its own keywords as their defaults, and the optimum.
CASES = {"timed": (CONTACTS, TIMED, 2),
         "maxsat": (CLAUSES, dict(weights=None, hard=(), falsified=False), 2),
         "bmatch": (PATH, dict(GRAPH, capacity=1), 2),
         "matchoid": (BIDS, dict(GRAPH, capacity=None, per_class=None), 1),
         "system": ("inputs/stage.json",
                    dict(independent=None, k=None, capacity=None, weights=None), 5)}
#: Data in memory for which this release wrote stored/memory-NAME.vipr.
PROVED = {"ring": ("bmatch", RING, {}),
          "contacts": ("timed", CONTACTS, dict(delta=2)),
          "classes": ("matchoid", BIDS, dict(capacity=3)),
          "triples": ("system", [(1, 2, 3), (3, 4), (4, 5, 1)], dict(capacity=1)),
          "frame": ("bmatch", pandas.DataFrame({"u": list("aabb"), "v": list("xyxy"),
                                                "weight": [4, 1, 2, 6.5]}),
                    dict(bipartite=True, weighted=True, perfect=True, minimize=True)),
          "matrix": ("bmatch", numpy.array([[4, 1], [2, 6]]),
                     dict(format="matrix", bipartite=True, weighted=True)),
          "petersen": ("bmatch", networkx.petersen_graph(), dict(capacity=2))}


def use_the_common_keywords(folder):
    for kind, (source, defaults, optimum) in CASES.items():
        solve = getattr(locis, kind)
        first = solve(source=source, **defaults, **SEARCH)
        assert (first.status, first.value) == ("optimal", optimum)
        steps = []
        again = solve(source, algorithm="exact", time_limit=0, work_limit=10**9, threads=1, seed=2,
                      start=first, memory_limit="64000G", without=["cuts"], stats=True,
                      progress=steps.append)
        assert again.value == optimum and isinstance(again.details["engines"], list)
        assert isinstance(steps[-1], locis.Progress) and steps[-1].seconds >= 0
        assert steps[-1].value == steps[-1].bound == again.bound
        # The edges of a system file go by their ids, which a bare solution lacks.
        start = first if kind == "system" else first.solution
        assert solve(source, start=start, memory_limit=2**46).value == optimum
        assert locis.verify(kind, source, first, proof=None, strict=False, **defaults)
        if kind != "maxsat":
            proof = folder / f"{kind}.vipr"
            proved = solve(source, proof=proof)
            assert locis.verify(kind, source, proved, proof=str(proof), strict=True).accepted
    for algorithm in ("fixed-order", "greedy", "ordered", "decom", "bipartite", "maximal"):
        guarantee = locis.bmatch(PATH, algorithm=algorithm).guarantee
        assert isinstance(guarantee, locis.Guarantee)
        assert guarantee.ratio >= guarantee.alpha >= 1 and guarantee.rule
    for solve, name in ((locis.timed, "meetings"), (locis.bmatch, "sparring"),
                        (locis.matchoid, "reviewers")):
        rows = folder / f"{name}.csv"
        result = solve(Path(f"inputs/{name}.csv"), rows=rows)
        assert len(pandas.read_csv(rows)) == len(result.to_frame()) >= len(result.solution) > 0
    assert locis.bmatch("inputs/sparring.csv", capacity=2, start="stored/tutte.json").value == 10


def use_timed():
    result = locis.timed(CONTACTS, resolution=1, delta=1)
    assert isinstance(result, locis.Result) and ("b", "d", 2) in result.solution
    assert (result.bound, result.upper_bound, result.lower_bound) == (2, 2, None)
    assert (result.cost, result.ids, result.labels) == (None, None, {})
    assert sorted(result.starts) == ["1", "2"]
    assert {"problem", "instance", "seconds", "stop_reason", "notes", "warnings"} <= set(
        result.details)
    assert dataclasses.asdict(result)["status"] == "optimal"
    assert locis.timed(CONTACTS, gamma=1).value == 2
    assert locis.timed(CONTACTS, capacity=2).value == 3
    assert locis.timed(CONTACTS, capacities={"b": 0}).value == 0
    spans = [("a", "b", 0, 4), ("b", "c", 3, 5), ("c", "d", 7, 7)]
    assert locis.timed(spans, resolution=1, weight="labels", instants="drop").value == 4
    assert locis.timed(spans, instants="keep").value == 2

    meetings = pandas.read_csv("inputs/meetings.csv", comment="#", parse_dates=["start", "end"])
    for resolution in ("30m", datetime.timedelta(minutes=30), pandas.Timedelta(minutes=30)):
        chosen = locis.timed(meetings, resolution=resolution).to_frame()
        assert list(chosen.columns) == ["from", "to", "start", "end"]
        assert len(chosen.drop_duplicates(["from", "to"])) == 6
    calls = pandas.DataFrame({"who": ["a", "b"], "whom": ["b", "c"], "worth": [1, 5],
                              "when": ["01/02/2025 09:00"] * 2})
    assert locis.timed(calls, columns={"u": "who", "v": "whom", "t": "when"}, weight="worth",
                       time_format="day-first").solution == [("b", "c")]
    assert locis.timed(networkx.Graph([("a", "b", {"time": [1, 2]}), ("b", "c", {"time": [2]}),
                                       ("b", "d", {"time": [3]})])).value == 2
    assert locis.timed("inputs/meetings.csv", capacities="inputs/rooms.csv").value == 5
    assert locis.timed("inputs/bookings.csv", columns="u=1,v=2,t=3,duration=4", header=True,
                       duration_unit="minutes", bipartite=True, capacity=(1, 2), instants="drop",
                       skip_incomplete=True).value == 3
    assert locis.timed("inputs/book.xlsx", sheet="Contacts").value == 2


def use_maxsat():
    result = locis.maxsat([[-1], [2]], weights=[1.5, 1], hard=[[1]], falsified=True)
    assert (result.cost, result.lower_bound, result.bound, result.value) == (1.5, 1.5, 1.5, 1)
    assert result.solution == [1, 2] and result.details["falsified"][0]["clause"] == 1
    assert list(result.to_frame().columns) == ["variable", "value"]
    assert locis.maxsat(hard=[[1], [-1]]).status == "unsatisfiable"
    assert locis.maxsat(pandas.DataFrame([[1, 2], [-1, None], [-2, None]])).cost == 1
    assert locis.maxsat(numpy.array([[1, 2], [-1, -2]])).cost == 0
    # PySAT's CNF and WCNF have these attributes.
    assert locis.maxsat(types.SimpleNamespace(clauses=CLAUSES, nv=3)).cost == 1
    assert locis.maxsat(types.SimpleNamespace(soft=[[1]], wght=[4], hard=[[-1]], nv=1)).cost == 4
    assert locis.maxsat("inputs/seating.wcnf").cost == 4


def use_graphs():
    costs = [("a", "x", 4, "p"), ("a", "y", 1, "q"), ("b", "x", 2, "p"), ("b", "y", 6, "q")]
    frame = pandas.DataFrame(costs, columns=["worker", "job", "cost", "kind"], index=list("klmn"))
    for solve, extra in ((locis.bmatch, {}), (locis.matchoid, {"class": "kind"})):
        given = dict(bipartite=True, weighted=True,
                     columns={"u": "worker", "v": "job", "weight": "cost", **extra})
        cheapest = solve(frame, perfect=True, minimize=True, **given)
        assert (cheapest.value, cheapest.lower_bound, cheapest.bound) == (3, 3, 3)
        assert list(cheapest.to_frame().index) == ["l", "m"]
        assert solve(frame, most_edges=True, minimize=True, **given).value == 3
        assert solve(frame, capacity=(2, 1), minimum=(0, 1), minimize=True, **given).value == 3
        assert solve(frame, minimum=1, require=[("a", "y")], **given).value == 3
        assert solve(frame, forbid=[("b", "y")], **given).value == 4
        assert solve(frame, capacities={"a": (2, 2), "b": 1}, **given).value == 5
        assert solve("inputs/book.xlsx", sheet="Bids", header=True, skip_incomplete=True,
                     format="table", capacity=2).value == (2 if solve is locis.matchoid else 3)
    assert locis.bmatch("inputs/reviewers.csv", bipartite=True, weighted=True, capacity=(4, 2),
                        minimum=(1, 1), require="inputs/promised.csv",
                        forbid=Path("inputs/conflicts.csv")).value == 37
    assert locis.bmatch("inputs/sparring.csv", weighted=True, columns="u=1,v=2,weight=3",
                        capacities="inputs/fencers.csv").value == 23
    assert locis.bmatch("inputs/labels.gml").labels == {"1": "Ada", "2": "Bo"}

    none = locis.bmatch(networkx.cycle_graph(5), perfect=True)
    assert none.status == "unsatisfiable" and none.details["shortfall"]["reason"]
    weighted = networkx.Graph([((0, 0), (0, 1), {"weight": 2}), ((0, 1), "c", {"weight": 3})])
    assert locis.bmatch(weighted, weighted=True).solution == [((0, 1), "c")]
    grid = [[4, 1], [2, 6]]
    for matrix in (grid, numpy.array(grid), pandas.DataFrame(grid)):
        assert locis.bmatch(matrix, format="matrix", bipartite=True, weighted=True, perfect=True,
                            minimize=True).solution == [(0, 1), (1, 0)]
    for sparse in (scipy.sparse.csr_matrix(grid), scipy.sparse.coo_matrix(grid)):
        assert locis.bmatch(sparse, bipartite=True, weighted=True).value == 10
    assert locis.bmatch(numpy.array(RING)).value == 2

    assert locis.matchoid(BIDS, capacity=3, per_class=2).value == 3
    coloured = networkx.Graph([(u, v, {"class": colour}) for u, v, colour in BIDS])
    assert locis.matchoid(coloured, capacity=3).value == 2
    assert locis.matchoid({"default": {"type": "uniform", "capacity": 1},
                           "edges": [{"id": "e", "ends": ["a", "b"]}]}).ids == ["e"]


def use_system():
    assert locis.system(PATH, independent=lambda vertex, edges: len(edges) < 2, k=1,
                        weights=[1, 3, 1]).ids == [1]
    frame = pandas.DataFrame({"u": list("abc"), "v": list("bcd"), "worth": [1, 3, 1]})
    assert locis.system(frame, capacity=1, weights="worth").solution == [("b", "c")]
    assert locis.system(networkx.path_graph(4), capacity=1).value == 2
    assert locis.system(json.loads(Path("inputs/festival.json").read_text())).value == 13


def use_verify():
    for name, (kind, source, keywords) in PROVED.items():
        verdict = locis.verify(kind, source, proof=f"stored/memory-{name}.vipr", strict=True,
                               **keywords)
        assert isinstance(verdict, locis.Verdict) and verdict.accepted, name
        assert verdict.confirmed["optimal"] and not verdict.claimed and verdict.violation is None
    wrong = locis.verify(kind="bmatch", source=RING, solution=[(0, 1), (1, 2)])
    assert not wrong and wrong.violation
    stored = locis.verify("maxsat", "inputs/seating.wcnf", "stored/partial.json")
    assert stored.confirmed["cost"] == 4 and stored.claimed == {"lower_bound": 4}


def use_errors():
    assert issubclass(locis.Error, ValueError) and issubclass(locis.InputWarning, UserWarning)
    assert locis.__version__ and {"Error", "Result", "bmatch", "verify"} <= set(locis.__all__)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        locis.bmatch(PATH, forbid=[("a", "c")])
    assert locis.InputWarning in [warning.category for warning in caught]
    try:
        locis.bmatch(PATH, without=["luck"])
    except locis.Error as error:
        assert "luck" in str(error)
    else:
        raise AssertionError("an unknown engine was accepted")


if __name__ == "__main__":
    warnings.simplefilter("ignore", locis.InputWarning)
    with tempfile.TemporaryDirectory() as scratch:
        use_the_common_keywords(Path(scratch))
    use_timed()
    use_maxsat()
    use_graphs()
    use_system()
    use_verify()
    use_errors()
