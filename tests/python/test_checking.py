"""verify, the progress of a run, and the guards on its outputs."""
import inspect
import os
import re
import subprocess
from pathlib import Path

import pytest

import locis

DATASETS = Path(__file__).resolve().parents[2] / "datasets"
RING = [("Ida", "Jon"), ("Jon", "Kai"), ("Kai", 4), (4, 5), (5, "Ida")]


def test_verify_tells_what_is_confirmed_from_what_is_claimed(tmp_path):
    result = locis.bmatch(RING, proof=tmp_path / "p")
    assert "x(Ida,Jon)" in (tmp_path / "p").read_text()
    verdict = locis.verify("bmatch", RING, result)
    assert verdict and verdict.claimed == {"upper_bound": 2}
    assert not locis.verify("bmatch", RING, result, strict=True)
    proved = locis.verify("bmatch", RING, result, proof=tmp_path / "p", strict=True)
    assert proved.confirmed == {"value": 2, "upper_bound": 2, "optimal": True}
    assert locis.verify("bmatch", RING[::-1], proof=tmp_path / "p")
    assert "is false" in locis.verify("bmatch", RING, proof=tmp_path / "p", capacity=2).violation


def test_a_violation_names_the_callers_vertices():
    assert (locis.verify("bmatch", RING, RING[:2]).violation
            == "at vertex 'Jon', the edge 'Jon' - 'Kai' passes the capacity of 1")
    assert "'Ida' - 'Eve' is no edge" in locis.verify("bmatch", RING, [("Ida", "Eve")]).violation
    with pytest.raises(locis.Error, match="the kinds are"):
        locis.verify("matching", RING, [])


def test_verify_takes_every_kind():
    third = [("a", "b", 1 / 3), ("c", "d", 100 / 3)]
    for kind, source, keywords in [
            ("timed", DATASETS / "meetings.csv", {"resolution": "30m", "delta": 2}),
            ("maxsat", DATASETS / "seating.wcnf", {}), ("maxsat", [], {"hard": [[1], [-1]]}),
            ("bmatch", third, {"weighted": True}), ("bmatch", RING, {"perfect": True}),
            ("system", RING, {"capacity": 1}), ("system", DATASETS / "festival.json", {})]:
        result = getattr(locis, kind)(source, **keywords)
        assert locis.verify(kind, source, result, **keywords).violation is None
    assert not locis.verify("maxsat", [[1]], [1, 2], hard=[[-2]])


def test_progress_is_in_the_units_of_the_input():
    seen = []
    result = locis.bmatch([(*edge, 1.5) for edge in RING], weighted=True, progress=seen.append)
    assert (seen[-1].value, seen[-1].bound) == (result.value, result.bound) == (3, 3)
    assert [each.seconds for each in seen] == sorted(each.seconds for each in seen)
    for solve, source in ((locis.bmatch, RING), (locis.maxsat, [[1], [-1]])):
        with pytest.raises(ZeroDivisionError):
            solve(source, progress=lambda now: 1 / 0)


def test_help_shows_all_keywords():
    keywords = inspect.signature(locis.timed).parameters
    assert [*keywords][0] == "source" and keywords["time_limit"].default == 10
    assert locis.maxsat(source=[[1]]).cost == 0
    with pytest.raises(TypeError, match="timelimit"):
        locis.timed([], timelimit=1)


@pytest.mark.parametrize("kind", ["timed", "maxsat", "bmatch", "matchoid", "system"])
def test_each_flag_of_a_command_is_a_keyword(kind):
    manual = subprocess.check_output([os.environ["LOCIS"], kind, "--help"], text=True)
    flags = {flag.replace("-", "_") for flag in re.findall(r"^  --([a-z-]+)", manual, re.M)}
    keywords = inspect.signature(getattr(locis, kind)).parameters
    of_the_terminal = {"json", "quiet", "verbose", "old_values", "report"}
    assert "seed" in flags and flags - {*keywords} <= of_the_terminal


def test_the_stub_states_the_signatures_that_the_functions_have():
    stub = {"__package__": "locis"}
    text = Path(locis.__file__).with_suffix(".pyi").read_text()
    exec("from __future__ import annotations\n" + text, stub)
    assert stub["__all__"] == locis.__all__
    for name in locis.__all__:
        if inspect.isfunction(function := getattr(locis, name)):
            assert str(inspect.signature(stub[name])) == str(inspect.signature(function))


def test_a_callers_test_refuses_a_solution_and_a_start():
    def one_edge(vertex, chosen):
        return len(chosen) < 2

    crowded = locis.system(RING, capacity=2)
    assert "test refuses" in locis.verify("system", RING, crowded, independent=one_edge).violation
    with pytest.raises(locis.Error, match="no start for the input"):
        locis.system(RING, independent=one_edge, start=crowded)


def test_a_test_that_changes_its_mind_is_blamed():
    calls = []
    locis.system(RING, independent=lambda *call: not calls.append(call), threads=1)
    with pytest.raises(locis.Error, match="contradicts itself"):
        locis.system(RING, independent=lambda *_: calls.pop() and bool(calls), threads=1)


@pytest.mark.parametrize("output, given, text", [
    ("proof", "source", "u,v\n"), ("rows", "capacities", "name,capacity\n"),
    ("proof", "forbid", "u,v\n"), ("rows", "require", "u,v\n"), ("proof", "start", "u,v\n")])
def test_no_output_replaces_an_input(output, given, text, tmp_path):
    file = tmp_path / "kept.csv"
    file.write_text(text)
    with pytest.raises(locis.Error, match="is the input"):
        locis.bmatch(**{"source": DATASETS / "sparring.csv", given: file, output: file})
    assert file.read_text() == text
    with pytest.raises(locis.Error, match="a file of its own"):
        locis.bmatch(DATASETS / "sparring.csv", **{output: "-"})
