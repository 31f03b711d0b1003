"""`locis inspect`, and what every answer says of its reading."""
import json
import os
import subprocess

import pytest

CONTACTS = "from,to,time,room\nIda,Jon,09:00,A\nIda,Kai,09:20,A\nJon,Kai,09:40,B\nIda,Jon,11:00,C\n"


def locis(text, command, *flags):
    return subprocess.run([os.environ["LOCIS"], command, "-", *flags], input=text,
                          capture_output=True, text=True)


def readings_of(text, *flags):
    return json.loads(locis(text, "inspect", "--json", *flags).stdout)["readings"]


def test_a_table_with_times_has_its_span_and_its_usual_step():
    timed, untimed = readings_of(CONTACTS)
    assert timed["flags"] == ["--columns", "u=1,v=2,t=3", "--header", "yes"]
    assert timed["counts"] == {"vertices": 3, "listed_edges": 4, "first_time": "09:00",
                               "last_time": "11:00", "usual_step": "20m"}
    assert timed["first_edges"][:2] == ["Ida - Jon at 09:00", "Ida - Kai at 09:20"]
    assert untimed["command"] == "bmatch" and "weighted" not in untimed["settings"]


@pytest.mark.parametrize("text, command, setting, values", [
    ("u,v,t\na,b,01/02/2021\na,c,01/03/2021\n", "bmatch", "format", ["table"]),
    ("u,v,start,end\na,b,01/02/2021,01/03/2021\n", "timed", "time_format",
     ["day-first", "month-first"]),
    ("doctor,patient\n1,2\n2,1\n", "bmatch", "bipartite", [True, None]),
    ("Crew,North,South\nIda,9,4\nJon,8,6\n", "bmatch", "format", ["table", "matrix"]),
    ("Pate,Kind\nIda,Jon\nIda,Kai\n", "bmatch", "header", [False, True]),
])
def test_each_way_to_settle_a_doubt_is_a_reading(text, command, setting, values):
    own = [each for each in readings_of(text) if each["command"] == command]
    assert [each["settings"].get(setting) for each in own] == values


@pytest.mark.parametrize("text, commands", [
    ("p cnf 2 1\n1 -2 0\n", ["maxsat"]),
    ("h 1 2 0\n3 -1 0\n", ["maxsat"]),
    ('{"edges": [{"id": "e", "ends": ["a"]}], "default": {"type": "uniform", "capacity": 1}}',
     ["system", "matchoid"]),
    ("reviewer,paper,topic\nIda,P1,a\n", ["bmatch", "matchoid"]),
    ("from,to,weight\na,b,3\n", ["bmatch"]),
])
def test_only_fitting_commands_are_listed(text, commands):
    assert [each["command"] for each in readings_of(text)] == commands


def test_an_input_that_nothing_reads_is_an_error():
    done = locis("BEGIN:VCALENDAR\nVERSION:2.0\n", "inspect")
    assert done.returncode == 2 and "iCalendar" in done.stderr


def test_a_shell_takes_the_printed_flags_for_text(tmp_path):
    (tmp_path / "a b.csv").write_text("u,v,note\na,b,it's $(touch made)\n")
    printed = subprocess.run([os.environ["LOCIS"], "inspect", "a b.csv", "--where",
                              "note=it's $(touch made)"], cwd=tmp_path, capture_output=True,
                             text=True).stdout
    command = next(line for line in printed.splitlines() if line.startswith("locis bmatch"))
    done = subprocess.run(command.replace("locis", os.environ["LOCIS"], 1), shell=True,
                          cwd=tmp_path, capture_output=True, text=True)
    assert "chose 1 of 1 edge" in done.stdout and not (tmp_path / "made").exists()


def test_every_output_says_how_the_input_was_read_unless_it_is_data(tmp_path):
    sentence = ('a table of 4 rows with u="from", v="to" and t="time"; '
                'the first edge is Ida - Jon at 09:00; column "room" is ignored')
    report = tmp_path / "run.html"
    summary = locis(CONTACTS, "timed", "--quiet", "--resolution", "20m", "--report", report).stdout
    assert f"read as      {sentence}\nsettings     --resolution 20m --capacity 1\n" in summary
    assert "the first edge is Ida - Jon" in report.read_text()
    assert "--resolution 20m" in report.read_text()
    assert json.loads(locis(CONTACTS, "timed", "--json").stdout)["read_as"] == sentence
    assert locis(CONTACTS, "timed", "--output", "-").stdout.startswith("u,v\n")
    assert locis("h 1 -2 0\n3 -1 0\n", "maxsat", "--quiet").stdout.startswith(
        "c read as a formula of 2 variables, 1 hard clause and 1 soft clause; "
        "the first clause is 1 or -2, hard\n")
