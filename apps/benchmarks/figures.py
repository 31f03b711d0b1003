#!/usr/bin/env python3
"""Reproduces the manual's figures from a folder that datasets/download.py has filled.

Runs each case of cases.tsv, has `locis verify` check the answer, and sums up each suite. The exit
status is 1 if an answer is rejected, a bound cuts off the best known value, or a run overruns.
"""
from __future__ import annotations

import argparse
import csv
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TOLERATED_OVERRUN = 0.5
# Below this, the start of our process would decide the ratio.
LEAST_HIGHS_SECONDS = 0.5

Case = dict[str, str]


class Fault(Exception):
    pass


@dataclass
class Outcome:
    """For MAX-SAT, `value` is the cost, and `quality` the MaxSAT Evaluation's score."""
    value: float
    bound: float
    quality: float
    beats_best: bool
    seconds: float
    #: HiGHS's time over ours, each to a proof or else the limit.
    times_highs: float | None = None

    def gap(self) -> float:
        low, high = sorted((self.value, self.bound))
        return 1 - low / high if high else 0


def run(command: list[str]) -> str:
    done = subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL)
    if done.returncode != 0:
        raise Fault(f"{command[1]} ended with {done.returncode}: {done.stderr or done.stdout}")
    return done.stdout


def instance_of(case: Case, settings: argparse.Namespace) -> list[str]:
    return [case["kind"], str(settings.folder / case["file"]), *case["flags"].split()]


def solve(case: Case, settings: argparse.Namespace) -> Outcome:
    instance = instance_of(case, settings)
    began = time.perf_counter()
    text = run([settings.locis, *instance, "--json", "--time-limit", str(settings.seconds),
                "--threads", str(settings.threads), "--seed", str(settings.seed)])
    seconds = time.perf_counter() - began
    if seconds > settings.seconds + TOLERATED_OVERRUN:
        raise Fault(f"took {seconds:.2f} s")
    answer, best = json.loads(text), float(case["best_known"])
    if answer["status"] == "unknown":
        return Outcome(float("inf"), answer["lower_bound"], 0, False, seconds)
    with tempfile.NamedTemporaryFile("w", suffix=".json", encoding="utf-8") as saved:
        saved.write(text)
        saved.flush()
        run([settings.locis, "verify", *instance, "--solution", saved.name])
    if case["kind"] == "maxsat":
        value, bound = answer["cost"], answer["lower_bound"]
        quality, is_false = (1 + best) / (1 + value), bound > best
    else:
        value, bound = answer["value"], answer["upper_bound"]
        quality, is_false = value / best, bound < best
    if is_false:
        raise Fault(f"the bound {bound} cuts off the best known value")
    return Outcome(value, bound, min(quality, 1), quality > 1, seconds)


def time_highs(case: Case, outcome: Outcome, settings: argparse.Namespace) -> str:
    import highs  # only this needs SciPy
    program = run([settings.locis, "export", *instance_of(case, settings), "--to", "lp"])
    theirs = min(highs.seconds_to_solve(program, settings.seconds), settings.seconds)
    ours = outcome.seconds if outcome.value == outcome.bound else settings.seconds
    if theirs >= LEAST_HIGHS_SECONDS:
        outcome.times_highs = theirs / ours
    return f"; HiGHS {theirs:.2f} s"


def summary(outcomes: list[Outcome]) -> str:
    qualities = [each.quality for each in outcomes]
    ratios = [each.times_highs for each in outcomes if each.times_highs]
    speed = f", {statistics.geometric_mean(ratios):.2f} times as fast as HiGHS" if ratios else ""
    return (f"{len(outcomes)} solved, {qualities.count(1)} at the best known value, "
            f"{sum(each.beats_best for each in outcomes)} beyond it, "
            f"{sum(each.value == each.bound for each in outcomes)} proved, "
            f"mean {statistics.fmean(qualities):.4f}, worst {min(qualities):.4f}, "
            f"widest gap {max(each.gap() for each in outcomes):.4f}{speed}")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("suites", nargs="*",
                        help="as in the first column of cases.tsv (default: all)")
    parser.add_argument("--only", default="", metavar="REGEX",
                        help="only the cases whose names match")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--beside-highs", action="store_true",
                        help="also time HiGHS, but not on MAX-SAT (needs python3-scipy)")
    parser.add_argument("--locis", default=str(ROOT / "build" / "locis"))
    parser.add_argument("--cases", type=Path, default=Path(__file__).with_name("cases.tsv"))
    return parser.parse_args()


def main() -> int:
    settings = parse_arguments()
    with settings.cases.open(newline="") as table:
        cases = [case for case in csv.DictReader(table, delimiter="\t")
                 if case["suite"] in (settings.suites or [case["suite"]])
                 and re.search(settings.only, case["name"])]
    suites: dict[str, list[Outcome]] = {}
    faults = 0
    for case in cases:
        try:
            outcome = solve(case, settings)
        except Fault as fault:
            print(f"{case['name']:34} FAULT: {str(fault).strip()}", flush=True)
            faults += 1
            continue
        suites.setdefault(case["suite"], []).append(outcome)
        wants_highs = settings.beside_highs and case["kind"] != "maxsat"
        peer = time_highs(case, outcome, settings) if wants_highs else ""
        print(f"{case['name']:34} {outcome.seconds:6.2f} s  {outcome.value} "
              f"(best known {case['best_known']}), bound {outcome.bound}{peer}", flush=True)
    for name, outcomes in suites.items():
        print(f"{name}: {summary(outcomes)}")
    print(f"{len(cases)} cases, {faults} faults")
    return 1 if faults or not cases else 0


if __name__ == "__main__":
    sys.exit(main())
