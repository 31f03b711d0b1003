"""Small files in many spellings, each with the result that its author meant.

A case in *.cases starts with the line "=== FILE | COMMAND AND FLAGS | EXPECTED", and the file's
text follows. EXPECTED is "error: PATTERN", the optimum, or "unsatisfiable". Those may be followed
by "warning: PATTERN", without which there must be no warning, or by "shows: PATTERN" for the JSON
answer. A line "--- FILE" starts a second file.
"""
import json
import os
import re
import shlex
import subprocess
from decimal import Decimal
from pathlib import Path

import pytest


def cases():
    for path in sorted(Path(__file__).parent.glob("*.cases")):
        for case in re.split(r"^=== ", path.read_text(), flags=re.M)[1:]:
            title, _, text = case.partition("\n")
            name, command, expected = title.split(" | ", 2)
            yield pytest.param(name, command, expected, text, id=f"{path.stem}:{name} {command}")


@pytest.mark.parametrize("name, command, expected, text", cases())
def test_a_file_is_read_as_it_was_meant(name, command, expected, text, tmp_path):
    files = ["in" + Path(name).suffix, *re.split(r"^--- (.*)\n", text, flags=re.M)]
    for file, content in zip(files[::2], files[1::2]):
        (tmp_path / file).write_text(content)
    kind, *flags = shlex.split(command)

    def locis(*words):
        return subprocess.run([os.environ["LOCIS"], *words, "--json"], cwd=tmp_path,
                              capture_output=True, text=True)

    done = locis(kind, files[0], *flags, "--threads", "1")
    if expected.startswith("error: "):
        assert done.returncode == 2 and re.search(expected[7:], done.stderr), done.stderr
        return
    assert done.returncode == 0, done.stderr
    answer = json.loads(done.stdout, parse_float=Decimal)
    optimum, check, pattern = re.fullmatch(r"(\S+)(?: (warning|shows): (.*))?", expected).groups()
    due = (optimum, None) if optimum == "unsatisfiable" else ("optimal", Decimal(optimum))
    assert (answer["status"], answer.get("cost", answer["value"])) == due, done.stderr
    if check == "warning":
        assert re.search(pattern, " ".join(answer["warnings"])), done.stderr
    else:
        assert answer["warnings"] == []
        assert re.search(pattern or "", done.stdout.replace('\\"', "")), done.stdout
    (tmp_path / "answer.json").write_text(done.stdout)
    assert locis("verify", kind, files[0], *flags, "--solution", "answer.json").returncode == 0

    # The flags that `inspect` prints lead to the reading that it describes.
    for reading in json.loads(locis("inspect", files[0], *flags).stdout)["readings"]:
        pinned = locis(reading["command"], files[0], *reading["flags"], "--threads", "1")
        assert json.loads(pinned.stdout)["read_as"] == reading["read_as"], pinned.stderr
