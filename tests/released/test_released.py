"""What was written against a release keeps working, and what it stored still opens.

Each folder holds one release, and is never edited:

  inputs/, runs.tsv   inputs, and a name for each command line on them
  stored/             what that release wrote for each run, with a proof where it has one, and for
                      a comparison
  flags.tsv           the flags of each of its commands
  program.*           programs on its C++ and Python interfaces
"""
import csv
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/runs.tsv"))


def rows_of(table):
    return [pytest.param(release, *line.split("\t"), id=f"{release.name}-{line.split(chr(9))[0]}")
            for release in RELEASES for line in (release / table).read_text().splitlines()]


def runs_with_a_proof():
    return [row for row in rows_of("runs.tsv")
            if (row.values[0] / "stored" / f"{row.values[1]}.vipr").exists()]


def locis(release, arguments, status=0):
    done = subprocess.run([os.environ["LOCIS"], *arguments.split()], cwd=release, text=True,
                          capture_output=True)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout


def stored(release, name):
    return (release / "stored" / name).read_text()


def assert_has_members(old, new):
    """The new value has each member of the old one, of the same kind."""
    if isinstance(old, dict):
        for name, value in old.items():
            assert_has_members(value, new[name])
    elif isinstance(old, list):
        assert isinstance(new, list)
        if old and new:
            assert_has_members(old[0], new[0])
    elif old is not None:
        assert isinstance(old, str) == isinstance(new, str) and new is not None


@pytest.mark.parametrize("release, name, run", rows_of("runs.tsv"))
def test_an_answer_keeps_its_members_and_columns(release, name, run):
    old = json.loads(stored(release, f"{name}.json"))
    new = json.loads(locis(release, f"{run} --certificate --json"))
    # A run may come to confirm its bound in another way.
    certificate = old.pop("certificate", None)
    if certificate and certificate["type"] == new["certificate"]["type"]:
        assert set(certificate) <= set(new["certificate"])
    assert_has_members(old, new)
    for member in ("format", "version", "problem", "status", "value"):
        assert new[member] == old[member]
    status = 20 if old["status"] == "unsatisfiable" else 0
    header = locis(release, f"{run} --output -", status).splitlines()[0]
    old_header = stored(release, f"{name}.csv").splitlines()[0]
    # Further ends depend on the edges that were chosen.
    assert header.split(",end3")[0] == old_header.split(",end3")[0]


@pytest.mark.parametrize("release, name, run", rows_of("runs.tsv"))
def test_a_stored_answer_gets_the_same_verdict(release, name, run):
    old = json.loads(stored(release, f"{name}.verdict.json"))
    strict = "" if old["claimed"] else "--strict"
    new = json.loads(locis(release, f"verify {run} --solution stored/{name}.json --json {strict}"))
    for member, value in old.items():
        if isinstance(value, dict):
            assert value.items() <= new[member].items()
        else:
            assert new[member] == value
    if old["confirmed"].get("unsatisfiable"):
        return  # The CSV file then holds no solution.
    of_csv = json.loads(locis(release, f"verify {run} --solution stored/{name}.csv --json"))
    measure = "cost" if run.startswith("maxsat") else "value"
    assert of_csv["confirmed"][measure] == old["confirmed"][measure]


@pytest.mark.parametrize("release, name, run", runs_with_a_proof())
def test_a_stored_proof_is_still_accepted(release, name, run):
    old = json.loads(stored(release, f"{name}.verdict.json"))
    new = json.loads(locis(release, f"verify {run} --proof stored/{name}.vipr --strict --json"))
    # A proof says nothing of a ratio.
    old["confirmed"].pop("ratio", None)
    assert new["accepted"] and old["confirmed"].items() <= new["confirmed"].items()


@pytest.mark.parametrize("release", RELEASES)
def test_stored_results_open_whole(release):
    old = list(csv.DictReader(stored(release, "results.csv").splitlines()))
    new = list(csv.DictReader(
        locis(release, "compare merge stored/results.jsonl --csv").splitlines()))
    assert len(new) == len(old) > 0
    for old_row, new_row in zip(old, new):
        assert list(old_row.items()) == list(new_row.items())[:len(old_row)]


@pytest.mark.parametrize("release, command, flags", rows_of("flags.tsv"))
def test_a_command_keeps_its_flags(release, command, flags):
    assert set(flags.split()) <= set(re.findall(r"--[a-z-]+", locis(release, f"{command} --help")))


@pytest.mark.parametrize("release", RELEASES)
def test_a_python_program_still_runs(release):
    pytest.importorskip("locis._core", reason="a build with sanitizers has no Python module")
    subprocess.run([sys.executable, "-B", "program.py"], cwd=release, check=True)
