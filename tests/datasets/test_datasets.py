"""The catalogue, its download script against a server on localhost, and the benchmarks."""
import csv
import functools
import hashlib
import http.server
import os
import re
import subprocess
import sys
import threading
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
CONTENT = b"a b 1\nb c 1\nb d 2\n"


def rows_of(path):
    with open(ROOT / path, encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table, delimiter="\t"))


def run(script, *arguments):
    return subprocess.run([sys.executable, ROOT / script, *arguments], text=True,
                          capture_output=True, env=os.environ | {"no_proxy": "127.0.0.1"})


@pytest.fixture
def download(tmp_path):
    """Runs the script on a catalogue of (file, served name, member)."""
    served = tmp_path / "served"
    served.mkdir()
    (served / "good").write_bytes(CONTENT)
    (served / "changed").write_bytes(CONTENT[:-1])
    with zipfile.ZipFile(served / "set.zip", "w") as archive:
        archive.writestr("set/rows.txt", CONTENT)
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=served)
    server = http.server.HTTPServer(("127.0.0.1", 0), handler)
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()

    def call(entries, *flags):
        catalogue = tmp_path / "catalogue.tsv"
        catalogue.write_text("\t".join(rows_of("datasets/catalogue.tsv")[0]) + "\n" + "".join(
            f"{file}\tus\tus\tMIT\thttp://127.0.0.1:{server.server_port}/{name}\t{member}\t"
            f"{hashlib.sha256(CONTENT).hexdigest()}\n" for file, name, member in entries))
        return run("datasets/download.py", tmp_path / "data", "--catalogue", catalogue, *flags)
    yield call
    server.shutdown()
    server.server_close()


def test_downloads_once_and_unpacks(download, tmp_path):
    done = download([("timed/a", "good", "-"), ("b", "set.zip", "rows.txt")])
    assert done.returncode == 0 and "licence: MIT" in done.stdout
    assert (tmp_path / "data/timed/a").read_bytes() == (tmp_path / "data/b").read_bytes() == CONTENT
    assert download([("timed/a", "gone", "-")]).stdout == "timed/a: present\n"


def test_keeps_nothing_bad_and_goes_on(download, tmp_path):
    done = download([("a", "changed", "-"), ("b", "gone", "-"), ("c", "set.zip", "other.txt"),
                     ("d", "good", "rows.txt"), ("e", "good", "-")])
    assert done.returncode == 1
    assert re.search("a: .*checksum.*\nb: .*404.*\nc: .*holds no.*\nd: .*zip", done.stderr)
    assert [path.name for path in (tmp_path / "data").iterdir()] == ["e"]


def test_checks_without_fetching_or_overwriting(download, tmp_path):
    assert "missing" in download([("a", "good", "-")], "--check").stderr
    (tmp_path / "data").mkdir()
    (tmp_path / "data/a").write_text("mine")
    assert "checksum is wrong" in download([("a", "good", "-")]).stderr
    assert (tmp_path / "data/a").read_text() == "mine"


def test_catalogue_is_complete():
    catalogue = rows_of("datasets/catalogue.tsv")
    assert {case["file"] for case in rows_of("apps/benchmarks/cases.tsv")} == \
        {entry["file"] for entry in catalogue if entry["conversion"] == "-"}
    for entry in catalogue:
        assert all(entry.values()) and re.fullmatch("[0-9a-f]{64}", entry["sha256"])


def test_figures_sum_up_and_notice_a_false_bound(tmp_path):
    (tmp_path / "net").write_bytes(CONTENT)
    (tmp_path / "cnf").write_text("p cnf 1 2\n1 0\n-1 0\n")
    (tmp_path / "cases").write_text(
        "suite\tname\tkind\tfile\tflags\tbest_known\n"
        "s\tright\ttimed\tnet\t\t2\ns\tbeaten\tmaxsat\tcnf\t\t2\nt\twrong\ttimed\tnet\t\t3\n")
    done = run("apps/benchmarks/figures.py", tmp_path, "--cases", tmp_path / "cases",
               "--locis", os.environ["LOCIS"])
    assert "s: 2 solved, 2 at the best known value, 1 beyond it, 2 proved" in done.stdout
    assert re.search("wrong +FAULT: the bound 2 cuts off", done.stdout)
    assert done.returncode == 1


def test_frames_benchmark_runs():
    pytest.importorskip("locis._core", reason="a build with sanitizers has no Python module")
    done = run("apps/benchmarks/frames.py", "--rows", "200", "--locis", os.environ["LOCIS"])
    assert done.stdout.count("times as long") == 4, done.stderr


def test_scale_benchmark_runs():
    done = run("apps/benchmarks/scale.py", "bmatch", "shapes", "--rows", "2000",
               "--locis", os.environ["LOCIS"])
    assert done.returncode == 0, done.stderr
    assert re.search(r"reading .* x wc(.|\n)*path .* value 1000, upper_bound 1000", done.stdout)
