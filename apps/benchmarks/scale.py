#!/usr/bin/env python3
"""Measures time and memory on generated inputs with hubs, at two sizes a factor of ten apart.

Times are wall seconds, so run it on a quiet machine.
"""
import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

ROOT = Path(__file__).resolve().parents[2]
ALGORITHMS = ["fixed-order", "greedy", "ordered", "decom", "maximal"]
AUTO_SECONDS = 30


@dataclass
class Family:
    kind: str
    #: The arguments of `locis generate` for so many rows or literals.
    generate: Callable[[int], str]
    algorithms: list[str]


FAMILIES = [
    Family("timed", lambda n: f"contacts --rows {n} --vertices {n // 10} --skew 3", ALGORITHMS),
    Family("bmatch", lambda n: f"degenerate --vertices {n // 10} --degeneracy 10", ALGORITHMS),
    Family("maxsat", lambda n: f"ksat --clauses {n // 3} --variables {n // 30}",
           [*ALGORITHMS, "bipartite"]),
]


@dataclass
class Run:
    wall: float
    peak_bytes: int
    #: The JSON answer without its solution.
    answer: dict[str, Any]

    def seconds(self, phase: str) -> float:
        return float(self.answer["seconds"][phase])

    def outcome(self) -> str:
        keys = ("cost", "lower_bound") if "cost" in self.answer else ("value", "upper_bound")
        return ", ".join(f"{key} {self.answer[key]}" for key in keys)


class Bench:
    def __init__(self, settings: argparse.Namespace, folder: Path) -> None:
        self.settings, self.folder = settings, folder

    def solve(self, kind: str, file: Path, algorithm: str, limit: int = 0) -> Run:
        command = [self.settings.locis, kind, str(file), "--algorithm", algorithm, "--json",
                   "--quiet", "--time-limit", str(limit), "--threads", str(self.settings.threads)]
        with (self.folder / "answer").open("w+") as out:
            began = time.perf_counter()
            with subprocess.Popen(command, stdout=out) as child:
                _, status, usage = os.wait4(child.pid, 0)
            wall = time.perf_counter() - began
            if status != 0:
                sys.exit(f"{' '.join(command)} failed")
            out.seek(0)
            head = out.read(10_000).partition(',\n "oracle_calls"')[0]
        return Run(wall, usage.ru_maxrss * 1024, json.loads(head + "}"))

    def generated(self, family: Family, rows: int) -> Path:
        file = self.folder / f"input-{rows}"
        subprocess.run([self.settings.locis, "generate", *family.generate(rows).split(),
                        "--output", file], check=True)
        return file

    def memory(self, run: Run, rows: int) -> str:
        return f"{run.peak_bytes / rows:.0f} bytes a row"

    def measure(self, family: Family) -> None:
        rows = self.settings.rows
        small, large = self.generated(family, rows // 10), self.generated(family, rows)
        counting = min(seconds_to_count_words(large) for _ in range(3))
        print(f"{family.kind}: {family.generate(rows)}; wc -w takes {counting:.2f} s", flush=True)
        runs = {name: (self.solve(family.kind, small, name), self.solve(family.kind, large, name))
                for name in family.algorithms}
        reading = min(run.seconds("read") for _, run in runs.values())
        print(f"  {'reading':12}{reading:6.2f} s, {reading / counting:.1f} x wc")
        for name, (tenth, run) in runs.items():
            solving = run.seconds("solve")
            print(f"  {name:12}{solving:6.2f} s, {solving / reading:.1f} x reading,",
                  f"{run.wall / tenth.wall:.1f} x a tenth, {self.memory(run, rows)}")
        self.measure_auto("auto", family.kind, large, rows)

    def measure_auto(self, name: str, kind: str, file: Path, rows: int) -> None:
        run = self.solve(kind, file, "auto", AUTO_SECONDS)
        print(f"  {name:12}{run.wall:6.2f} s in all, {self.memory(run, rows)}, {run.outcome()}",
              flush=True)

    def measure_shapes(self) -> None:
        print("timed, with all edges at one time:")
        for name, rows in (("star", self.settings.rows // 10), ("path", self.settings.rows)):
            file = self.folder / name
            with file.open("w") as out:
                out.write("u v t\n")
                out.writelines(f"{0 if name == 'star' else i} {i + 1} 1\n" for i in range(rows))
            self.measure_auto(name, "timed", file, rows)


def seconds_to_count_words(file: Path) -> float:
    began = time.perf_counter()
    subprocess.run(["wc", "-w", file], check=True, stdout=subprocess.DEVNULL,
                   env=os.environ | {"LC_ALL": "C.UTF-8"})
    return time.perf_counter() - began


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help="timed, bmatch, maxsat or shapes (default: all)")
    parser.add_argument("--rows", type=int, default=10**7, help="the larger size")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--locis", default=str(ROOT / "build" / "locis"))
    settings = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(settings, Path(folder))
        for family in FAMILIES:
            if not settings.parts or family.kind in settings.parts:
                bench.measure(family)
        if not settings.parts or "shapes" in settings.parts:
            bench.measure_shapes()
    return 0


if __name__ == "__main__":
    sys.exit(main())
