#!/usr/bin/env python3
"""Times the Python module on a frame against the JSON answer for the same rows as a file.

It needs pandas, and the module on PYTHONPATH. Both take the quickest algorithm, since the search
is the same. Each time is the least of three.
"""
import argparse
import functools
import importlib
import subprocess
import sys
import tempfile
import timeit
from pathlib import Path
from typing import Any, Callable, Iterator

ROOT = Path(__file__).resolve().parents[2]


def frames(contacts: Any, pandas: Any) -> Iterator[tuple[str, str, Any]]:
    """A name, a kind of problem and its rows."""
    u, v, time = contacts.columns
    named = contacts.assign(**{end: "person " + contacts[end].astype(str) for end in (u, v)})
    dates = pandas.to_datetime(1_700_000_000 + 20 * contacts[time], unit="s")
    yield "numbers", "timed", contacts
    yield "names and dates", "timed", named.assign(**{time: dates})
    yield "numbers", "bmatch", contacts[[u, v]]
    yield "names", "bmatch", named[[u, v]]


def least_seconds(call: Callable[[], object]) -> float:
    return min(timeit.repeat(call, "gc.enable()", number=1, repeat=3))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=10**6)
    parser.add_argument("--locis", default=str(ROOT / "build" / "locis"))
    settings = parser.parse_args()
    locis, pandas = importlib.import_module("locis"), importlib.import_module("pandas")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "rows.csv"
        subprocess.run([settings.locis, "generate", "contacts", "--rows", str(settings.rows),
                        "--vertices", str(settings.rows // 10), "--output", file], check=True)
        for name, kind, frame in frames(pandas.read_csv(file), pandas):
            frame.to_csv(file, index=False)
            command = [settings.locis, kind, str(file), "--algorithm", "maximal", "--quiet",
                       "--json"]
            of_file = least_seconds(functools.partial(subprocess.check_output, command))
            of_frame = least_seconds(
                functools.partial(getattr(locis, kind), frame, algorithm="maximal"))
            print(f"{kind:7}{name:16} file {of_file:.2f} s, frame {of_frame:.2f} s, "
                  f"{of_frame / of_file:.2f} times as long")
    return 0


if __name__ == "__main__":
    sys.exit(main())
