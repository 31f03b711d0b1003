#!/usr/bin/env python3
"""Times the cheapest assignment in a dense grid against SciPy's, both from Python on one thread.

It needs SciPy, and the module on PYTHONPATH. Each time is the least of three.
"""
import argparse
import functools
import importlib
import sys
import timeit
from typing import Any, Iterator


def grids(size: int, seed: int) -> Iterator[tuple[str, Any]]:
    random = importlib.import_module("numpy.random").default_rng(seed)
    yield "random floats", random.random((size, size))
    yield "integers below 100", random.integers(0, 100, (size, size))
    yield "twice as wide", random.random((size // 2, size))
    here, there = random.random((2, size)) + 1j * random.random((2, size))
    yield "distances of points", abs(here[:, None] - there)
    yield "products", random.random((size // 2, 1)) * random.random(size // 2)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1)
    settings = parser.parse_args()
    locis, optimize = importlib.import_module("locis"), importlib.import_module("scipy.optimize")
    for name, grid in grids(settings.size, settings.seed):
        ours = functools.partial(locis.bmatch, grid, format="matrix", bipartite=True, weighted=True,
                                 minimum=(1, 0), minimize=True, threads=1, time_limit=0)
        theirs = functools.partial(optimize.linear_sum_assignment, grid)
        seconds = [min(timeit.repeat(call, number=1, repeat=3)) for call in (ours, theirs)]
        print(f"{name:20} locis {seconds[0]:.3f} s, SciPy {seconds[1]:.3f} s, "
              f"{seconds[0] / seconds[1]:.2f} times as long; the values differ by "
              f"{abs(ours().value - grid[theirs()].sum()):.1e}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
