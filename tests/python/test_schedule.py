"""Schedules and demands from Python's own values."""
import datetime
from pathlib import Path

import networkx
import pandas
import pytest

import locis

DATASETS = Path(__file__).parents[2] / "datasets"
TRIANGLE = [("Ada", "Ben"), ("Ada", "Cy"), ("Ben", "Cy")]
NINE, HALF_PAST, TEN = datetime.time(9), datetime.time(9, 30), datetime.time(10)


def test_frames_give_the_same_schedule_as_their_files():
    of_files = locis.schedule(DATASETS / "wishes.csv", weighted=True, tables=2,
                              available=DATASETS / "free.csv")
    wishes = pandas.read_csv(DATASETS / "wishes.csv")
    for index in (None, "name"):
        free = pandas.read_csv(DATASETS / "free.csv", index_col=index)
        result = locis.schedule(wishes, weighted=True, tables=2, available=free)
        assert result.to_frame().equals(of_files.to_frame())
    assert list(result.to_frame()) == ["u", "v", "time", "start", "end", "table"]
    assert locis.verify("schedule", wishes, result, weighted=True, tables=2, available=free)


@pytest.mark.parametrize("slots, busy", [
    (2, {"Ada": [1], "Ben": 1}),
    (2, [("Ada", 1), ("Ben", 1)]),
    ("09:00-10:00/30m", {"Ada": [1], "Ben": [1], "Cy": []}),
    ([NINE, HALF_PAST], {"Ada": [(NINE, HALF_PAST)], "Ben": ["9:10-9:20"]}),
    ([(NINE, HALF_PAST), (HALF_PAST, TEN)], [("Ada", NINE, HALF_PAST), ("Ben", NINE, HALF_PAST)]),
    (["early", "late"], pandas.DataFrame({"name": ["Ada", "Ben"], "slot": ["early", "early"]})),
    (None, pandas.DataFrame({1: [True, True, False], 2: [False] * 3}, ["Ada", "Ben", "Cy"])),
])
def test_slots_and_busy_times_in_many_shapes(slots, busy):
    result = locis.schedule(TRIANGLE, slots=slots, busy=busy)
    assert [meeting[2] for meeting in result.solution] == [2]


def test_any_object_can_be_a_person():
    result = locis.schedule([(1, (2, 3), 1), ((2, 3), 1, 2), (1, "1", 2)], slots=2, weighted=True,
                            available={1: [2], (2, 3): [1, 2], "1": [2]}, why=(1, "1"))
    assert (result.solution, result.value) == ([(1, (2, 3), 2)], 3)
    assert result.details["why"]["loss"] == 1
    assert result.details["why"]["dropped_edges"][0]["ends"] == [1, (2, 3)]


def test_rows_with_times_are_the_possible_times():
    assert locis.schedule([("a", "b", 1), ("a", "b", 2), ("a", "c", 1)]).solution == [
        ("a", "c", 1), ("a", "b", 2)]
    with pytest.raises(locis.Error, match="the wishes have no times"):
        locis.schedule(TRIANGLE)


@pytest.mark.parametrize("as_plan", [
    lambda result: result, locis.Result.to_frame, lambda result: result.solution,
    lambda result: [(u, v, start) for (u, v, _), start in zip(result.solution, result.starts)]])
def test_a_plan_is_kept_in_any_form(as_plan):
    slots = "09:00-11:00/30m"
    first = locis.schedule(TRIANGLE, slots=slots, tables=1)
    gone, *others = first.solution
    second = locis.schedule(TRIANGLE, slots=slots, tables=1, keep=as_plan(first),
                            busy={gone[0]: [gone[2]]})
    assert set(others) < set(second.solution)
    changes = second.details["changes"]
    assert (changes["kept"], changes["dropped"], changes["added"]) == (2, 1, 1)


def test_limits_of_single_people():
    limits = pandas.DataFrame({"name": ["Ada"], "meetings": [1]})
    assert locis.schedule(TRIANGLE, slots=3, capacities=limits).value == 2
    graph = networkx.Graph(TRIANGLE)
    graph.add_node("Dee")
    with pytest.warns(locis.InputWarning, match="Dee"):
        result = locis.schedule(graph, slots=3, minimum=2)
    assert result.details["shortfall"]["vertices"] == ["Dee"]


def test_a_pair_may_be_required_at_a_time():
    result = locis.schedule(TRIANGLE, slots=3, require=[("Cy", "Ada", 3)],
                            forbid=[("Ada", "Ben", 2), ("Ben", "Cy")])
    assert result.solution == [("Ada", "Ben", 1), ("Ada", "Cy", 3)]


def test_when_a_reviewer_withdraws_only_that_reviewers_papers_move():
    bids = pandas.read_csv(DATASETS / "reviewers.csv", comment="#")
    keywords = dict(bipartite=True, weighted=True, capacity=(5, 1), minimum=(0, 1))
    first = locis.bmatch(bids, **keywords)
    leaving = first.solution[0][0]
    second = locis.bmatch(bids[bids.reviewer != leaving], keep=first, **keywords)
    moved = set(first.solution) - set(second.solution)
    assert {reviewer for reviewer, _ in moved} == {leaving}
    assert second.details["changes"]["dropped"] == second.details["changes"]["added"] == len(moved)


def test_a_test_function_takes_demands_too(tmp_path):
    edges = [("a", "b"), ("b", "c"), ("c", "d")]
    keywords = dict(independent=lambda _, chosen: len(chosen) <= 1, weights=[1, 5, 1])
    assert locis.system(edges, **keywords).value == 5
    assert locis.system(edges, require=[("d", "c")], **keywords).value == 2
    result = locis.system(edges, fair=1, agenda=tmp_path / "agenda.csv", **keywords)
    assert (result.value, result.details["served"]) == (2, 4)
    assert (tmp_path / "agenda.csv").read_text().split()[:3] == ["name,with,id", "a,b,0", "b,a,0"]
