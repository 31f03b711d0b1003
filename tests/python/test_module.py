"""The Python module, through its public functions."""
import datetime
import itertools
import os
import random
import signal
import subprocess
import sys
import threading
from pathlib import Path

import networkx
import pandas
import pytest

import locis

DATASETS = Path(__file__).resolve().parents[2] / "datasets"
CONTACTS = [("a", "b", 1), ("b", "c", 1), ("b", "d", 2)]

pytestmark = pytest.mark.filterwarnings("error::locis.InputWarning")


def test_timed_takes_rows_a_path_a_frame_and_a_graph(tmp_path):
    (tmp_path / "é.txt").write_text("a b 1\nb c 1\nb d 2\n")
    frame = pandas.DataFrame(CONTACTS, columns=["source", "target", "time"])
    graph = networkx.MultiGraph([(u, v, {"colour": "red", "time": t}) for u, v, t in CONTACTS])
    for source in (CONTACTS, iter(CONTACTS), tmp_path / "é.txt", str(tmp_path / "é.txt"), frame,
                   frame[["time", "source", "target"]], pandas.DataFrame(CONTACTS), graph):
        result = locis.timed(source)
        assert (result.value, result.bound, result.status) == (2, 2, "optimal")
        assert result.guarantee.ratio == 1 and ("b", "d") in result.solution


def test_names_come_back_as_they_went_in():
    names = [1, "1", (0, "x"), "#a, \"b\"\n", frozenset(), 2.5, "u", "v", "", " "]
    pairs = list(zip(names[::2], names[1::2]))
    assert locis.timed([(u, v, 0) for u, v in pairs]).solution == pairs
    assert locis.bmatch(pairs).solution == pairs


def test_times_are_exact_in_every_type():
    times = pandas.to_datetime([1620000000000000000, 1620000000000000001, 1620000060000000000])
    frame = pandas.DataFrame({"x": "hub", "y": [1, 2, 3], "at": times.tz_localize("Asia/Tokyo")})
    assert locis.timed(frame).value == 3
    assert locis.timed(frame, resolution=datetime.timedelta(minutes=1)).value == 2
    frame["length"] = pandas.Timedelta(seconds=60)
    assert locis.timed(frame, columns={"t": "at", "duration": "length"}).value == 2
    assert locis.timed([("a", "b", 0.1 + 0.2), ("b", "c", 0.3), ("b", "d", 1e6)]).value == 3
    day = datetime.date(2021, 5, 1)
    assert locis.timed([("a", "b", day), ("b", "c", datetime.datetime(2021, 5, 1))]).value == 1


def test_timed_variants():
    graph = networkx.Graph([("a", "b", {"times": [1, 2, 5]}), ("b", "c", {"times": {2}})])
    assert locis.timed(graph, weight="labels").value == 3
    assert locis.timed(graph, gamma=2).solution == [("a", "b", 1)]
    assert locis.timed([("a", "b", 0, 5), ("b", "c", 5, 6), ("b", "d", 4, 6)]).value == 2
    assert locis.timed([("a", "b", 1, 0.5), ("b", "c", 1, 1.25)], weight="4").value == 1.25


def test_maxsat():
    result = locis.maxsat([[1], [-1], [2, -1]], weights=[2**62 + 1, 2**62, 5], hard=[[-2]],
                          falsified=True)
    assert (result.cost, result.bound, result.solution) == (2**62 + 1, 2**62 + 1, [-1, -2])
    assert [each["clause"] for each in result.details["falsified"]] == [1]
    refuted = locis.maxsat(hard=[[1], [-1]])
    assert (refuted.status, refuted.cost, refuted.solution) == ("unsatisfiable", None, [])
    assert locis.maxsat(pandas.DataFrame([[1, 2], [-1], [-2]])).cost == 1
    assert locis.maxsat(DATASETS / "seating.wcnf").status == "optimal"
    assert locis.maxsat([]).cost == 0


def test_bmatch_agrees_with_networkx():
    for seed in range(20):
        graph = networkx.gnm_random_graph(10, 18, seed=seed)
        weights = random.Random(seed)
        for edge in graph.edges:
            graph.edges[edge]["weight"] = weights.randint(1, 9)
        best = sum(graph.edges[edge]["weight"] for edge in networkx.max_weight_matching(graph))
        result = locis.bmatch(graph, weighted=True, threads=1)
        assert result.value == best and networkx.is_matching(graph, set(result.solution))
        assert locis.bmatch(networkx.to_pandas_edgelist(graph), weighted=True).value == best


def test_bmatch_capacities_and_sides():
    star = [("hub", leaf) for leaf in range(4)]
    with pytest.warns(locis.InputWarning, match="'ghost'"):
        assert locis.bmatch(star, capacities={"hub": 3, "ghost": 1}).value == 3
    assert locis.bmatch([(1, 1), (1, 2), (2, 1)], bipartite=True).value == 2


def test_matchoid():
    rows = [("Ada", "p1", "logic"), ("Ada", "p2", "logic"), ("Ada", "p3", "graphs")]
    frame = pandas.DataFrame(rows, columns=["reviewer", "paper", "topic"])
    graph = networkx.DiGraph([(u, v, {"topic": topic}) for u, v, topic in rows])
    for source in (rows, frame, graph):
        assert locis.matchoid(source, capacity=3).value == 2
        assert locis.matchoid(source, capacity=3, per_class=2).value == 3


def test_system_file_as_a_dict():
    file = {"edges": [{"id": "p", "ends": ["a", "b"]}, {"id": "q", "ends": ("a",), "weight": 2}],
            "default": {"type": "uniform", "capacity": 1}}
    for solve in (locis.system, locis.matchoid):
        assert (solve(file).ids, solve(file).solution) == (["q"], [("a",)])


@pytest.mark.parametrize("threads", [1, 2])
def test_a_python_function_as_the_local_test(threads):
    edges = [(0, 1), (0, 2, 3), (0, 3), (1, 2), (1, 3), (2, 3), (2,)]
    weights = [3, 5, 2, 4, 1, 3, 2]
    size = dict(zip(edges, weights))

    def fits(vertex, chosen):
        assert all(vertex in edge for edge in chosen)
        return sum(size[edge] for edge in chosen) <= 5 + vertex

    best = max(sum(map(size.get, subset)) for count in range(8)
               for subset in itertools.combinations(edges, count)
               if all(fits(v, [edge for edge in subset if v in edge]) for v in range(4)))
    result = locis.system(edges, independent=fits, weights=weights, threads=threads)
    assert (result.value, result.status) == (best, "optimal")
    assert result.solution == [edges[place] for place in result.ids]
    assert locis.system(networkx.path_graph(4), capacity=1).solution == [(0, 1), (2, 3)]
    with pytest.raises(ZeroDivisionError):
        locis.system(edges, independent=lambda vertex, chosen: 1 / 0, threads=threads)


@pytest.mark.parametrize("call, cause", [
    (lambda: locis.timed([("a", "b", 1), ("b", "c", "soon")]), 'line 2: the time "soon"'),
    (lambda: locis.timed([("a", "b", "soon"), ("c", "d", 1)]), 'line 1: the time "soon"'),
    (lambda: locis.timed([("a", "b", 1), ("b", None, 1)]), "row 2 has a missing value"),
    (lambda: locis.timed([("a", "b", 1), ("b", "c", 1, 2)]), "must all be"),
    (lambda: locis.timed(["a b 1"]), "row 1 is no tuple"),
    (lambda: locis.timed(CONTACTS, columns={"t": "when"}), "no column 'when'"),
    (lambda: locis.timed(CONTACTS, columns="time=3"), "no role 'time'"),
    (lambda: locis.timed(CONTACTS, algorithm="best"), "algorithm takes one of"),
    (lambda: locis.timed(CONTACTS, delta=1.5), "delta takes a whole number"),
    (lambda: locis.timed(CONTACTS, time_limit=-1), "time_limit takes a number"),
    (lambda: locis.maxsat([[1, 0]]), "clause 1 holds 0"),
    (lambda: locis.maxsat([[1.5]]), "whole number"),
    (lambda: locis.maxsat([[1]], weights=[-2]), "negative"),
    (lambda: locis.maxsat([[1]], weights=[1, 1]), "2 weights for 1 clauses"),
    (lambda: locis.bmatch([("a", "b")], weighted=True), "no column for weight"),
    (lambda: locis.bmatch([("a", "b")], capacity=-1), "capacity takes"),
    (lambda: locis.system([("a", "b")]), "either independent or capacity"),
])
def test_bad_input_names_the_cause(call, cause):
    with pytest.raises(locis.Error, match=cause):
        call()


def test_other_faults_are_those_of_python():
    with pytest.raises(FileNotFoundError):
        locis.timed("none.csv")
    with pytest.raises(TypeError, match="not int"):
        locis.timed(3)
    for solve in (locis.timed, locis.bmatch):
        with pytest.warns(locis.InputWarning, match="no rows"):
            assert solve([]).value == 0


def test_solving_releases_the_gil_and_ctrl_c_stops_it(tmp_path):
    chance = random.Random(1)
    (tmp_path / "hard").write_text("".join(
        f"p{chance.randrange(150)} p{chance.randrange(150)} {chance.randrange(60)}\n"
        for _ in range(30000)))
    # The timer's thread can run only if the GIL is free.
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        locis.timed(tmp_path / "hard", algorithm="exact", time_limit=0)


@pytest.mark.parametrize("call", [
    "locis.timed(rows, algorithm='exact', time_limit=0, progress=lambda now: started.set())",
    "locis.system(rows, independent=lambda *_: started.set() or time.sleep(0.01), time_limit=0)"])
def test_python_exits_cleanly_while_a_daemon_thread_solves(call):
    script = f"""if True:
        import locis, random, threading, time
        rows = [[random.randrange(top) for top in (150, 150, 60)] for _ in range(30000)]
        started = threading.Event()
        threading.Thread(target=lambda: {call}, daemon=True).start()
        assert started.wait(100)"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


def test_pandas_and_networkx_stay_optional():
    script = ("import locis, sys; locis.bmatch([(1, 2)]); "
              "assert not {'pandas', 'networkx', 'numpy'} & sys.modules.keys()")
    subprocess.run([sys.executable, "-c", script], check=True)


def test_a_frame_is_read_by_the_rules_of_a_file():
    bids = pandas.DataFrame({"bid_id": [7, 8], "reviewer_id": [1, 2], "paper_id": [2, 1]})
    assert locis.bmatch(bids[["reviewer_id", "paper_id"]]).value == 2
    titles = pandas.DataFrame({"paper": [1, 2], "title": ["A", "B"], "reviewer": ["Ida", "Ida"]})
    assert locis.bmatch(titles).value == 1
    teams = pandas.DataFrame([("a", "b", "c"), ("d", "e", "c")], columns=["m 1", "m 2", "m 3"])
    with pytest.raises(locis.Error, match="end3"):
        locis.bmatch(teams)
    assert locis.bmatch(teams, columns={"u": 1, "v": 2, "end3": 3}).value == 1
    calls = pandas.DataFrame({"from": ["a", "a"], "to": ["b", "c"], "start": ["9:00", "9:30"],
                              "duration (min)": [45, 5]})
    assert locis.timed(calls).value == 1
    lessons = pandas.DataFrame({"teacher": ["a", "b"], "room": ["r", "r"], "day": ["Mon", "Tue"],
                                "start": ["9:00", "9:00"], "end": ["10:00", "10:00"]})
    assert locis.timed(lessons).value == 2


def test_the_keywords_of_reading(tmp_path):
    assert locis.timed([(1, 2, 5), (2, 1, 5)], bipartite=True).value == 2
    assert locis.timed([("a", "b", 1, 1)], instants="keep").value == 1
    with pytest.warns(locis.InputWarning, match="left out 1"):
        assert locis.timed([("a", None, 1), ("a", "b", 1)], skip_incomplete=True).value == 1
    (tmp_path / "pairs").write_text("Pate,Kind\nIda,Jon\n")
    assert locis.bmatch(tmp_path / "pairs", header=True).value == 1
    (tmp_path / "g.net").write_text('*Vertices 2\n1 "Ida"\n*Edges\n1 2\n')
    assert locis.bmatch(tmp_path / "g.net").labels == {"1": "Ida", "2": "2"}


def test_weights_may_be_floats_and_negative():
    assert locis.bmatch([("a", "b", 0.1 + 0.2), ("c", "d", -1)], weighted=True).value == 0.1 + 0.2
    assert locis.maxsat([[1], [-1]], weights=[2.5, 1.25]).cost == 1.25


BIDS = [("Ida", 1, 5), ("Ida", 2, 5), ("Ida", 3, 5), ("Jon", 1, -1), ("Jon", 2, 2), ("Jon", 3, -4)]


def test_assignments_take_minimums_and_pairs():
    def value(**keywords):
        return locis.bmatch(BIDS, weighted=True, bipartite=True, **keywords).value

    assert value(capacity=(3, 1)) == 15
    assert value(capacity=(3, 1), minimum=(1, 1)) == 12
    assert value(capacities={"Ida": 3, "Jon": (2, 3)}) == 6
    assert value(capacity=(3, 1), forbid=[("Ida", 2)], require=[("Jon", 3)]) == 3
    assert value(capacity=(2, 1), most_edges=True, minimize=True) == 0
    cheapest = locis.bmatch(networkx.cycle_graph(4), perfect=True, minimize=True)
    assert (cheapest.value, cheapest.bound, cheapest.lower_bound) == (2, 2, 2)
    classes = [("Ida", 1, "x"), ("Ida", 2, "x")]
    assert locis.matchoid(classes, capacity=2, minimum=1).status == "unsatisfiable"


def test_an_impossible_assignment_speaks_of_the_callers_vertices():
    result = locis.bmatch(BIDS, bipartite=True, minimum=(0, 1))
    assert (result.status, result.value, result.solution) == ("unsatisfiable", None, [])
    assert result.details["shortfall"]["vertices"] == [1, 2, 3]
    with pytest.raises(locis.Error, match="pair 'Ida' - 'Jon' is no edge"):
        locis.bmatch(BIDS, require=[("Ida", "Jon")])
    with pytest.raises(locis.Error, match="minimum of 'Ida', 2, is above"):
        locis.bmatch(BIDS, minimum=2)
    lonely = networkx.Graph([("a", "b")])
    lonely.add_node("c")
    for keywords in ({"perfect": True}, {"minimum": 1}):
        with pytest.warns(locis.InputWarning, match="first 'c'"):
            assert locis.bmatch(lonely, **keywords).details["shortfall"]["vertices"] == ["c"]
    with pytest.warns(locis.InputWarning, match="first 'Eve' - 3"):
        locis.bmatch(BIDS, forbid=[("Eve", 3)])


def test_a_timed_vertex_may_hold_several_edges():
    rows = [("Ida", "Hall", 1, 5), ("Jon", "Hall", 2, 6), ("Kai", "Hall", 3, 7)]
    assert locis.timed(rows, capacities={"Hall": 2}).value == 2
    assert locis.timed(rows, bipartite=True, capacity=(1, 3)).value == 3


@pytest.mark.parametrize("solve, source, keywords", [
    (locis.timed, [((1, 2), "b", 1), ("b", "c", 1), ("b", "d", 2)], {"delta": 1}),
    (locis.timed, [("a", "b", 1), ("b", "c", 1), ("b", "d", 2)], {}),
    (locis.bmatch, BIDS, {"weighted": True}),
    (locis.matchoid, [("Ida", 1, "x"), ("Ida", 2, "y")], {"capacity": 2}),
    (locis.system, [("a", "b", "c"), ("c", "d"), ("a", "e")], {"capacity": 1}),
    (locis.maxsat, [[1], [2], [-1, 3]], {"hard": [[-1, -2]]}),
])
def test_a_run_goes_on_from_a_result_or_its_solution(solve, source, keywords):
    best = solve(source, **keywords)
    assert solve(source, work_limit=1, **keywords).value != best.value
    for start in (best, best.solution):
        assert solve(source, work_limit=1, start=start, **keywords).value == best.value


def test_a_proof_is_written_where_there_is_one(tmp_path):
    proof = tmp_path / "é.vipr"
    assert locis.bmatch(DATASETS / "sparring.csv", proof=proof).value == 5
    assert "RTP range 5 5" in proof.read_text()
    assert locis.timed(CONTACTS, proof=str(proof)).value == 2
    assert "RTP range 2 2" in proof.read_text()
    with pytest.raises(locis.Error, match="no proof can be written"):
        locis.system([(1, 2), (2, 3)], independent=lambda _, edges: len(edges) < 2, proof=proof)
