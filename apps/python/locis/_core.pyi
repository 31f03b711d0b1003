from __future__ import annotations

import enum
from typing import Callable, final

version: str


class Error(ValueError):
    ...


@final
class Input:
    @staticmethod
    def file(path: bytes, /) -> Input: ...
    @staticmethod
    def text(content: str, name: str, /) -> Input: ...


@final
class Options:
    def __init__(self, algorithm: str, time_limit: float, work_limit: int, threads: int, seed: int,
                 memory_limit: str, without: list[str], stats: bool, proof: bytes, /) -> None: ...


@final
class TableSettings:
    def __init__(self, header: bool | None, skip_incomplete: bool, sheet: str, /) -> None: ...


class Instants(enum.Enum):
    keep = 0
    drop = 1


class Kinds(enum.Enum):
    one = 0
    unclear = 1
    likely_two = 2
    two = 3


@final
class TimedSettings:
    def __init__(self, columns: str, resolution: str, time_format: str, delta: int | None,
                 gamma: int | None, weigh_by_labels: bool, bipartite: bool,
                 instants: Instants | None, duration_unit: str, table: TableSettings,
                 capacity: int, second_capacity: int | None, capacities: Input | None,
                 start: Input | None, /) -> None: ...


@final
class MaxsatSettings:
    def __init__(self, list_falsified: bool, start: Input | None, /) -> None: ...


@final
class AssignmentSettings:
    def __init__(self, minimum: int, second_capacity: int | None, second_minimum: int | None,
                 perfect: bool, minimize: bool, most_edges: bool, require: Input | None,
                 forbid: Input | None, /) -> None: ...


@final
class GraphSettings:
    def __init__(self, capacity: int | None, capacities: Input | None, bipartite: bool,
                 weighted: bool, columns: str, format: str, table: TableSettings,
                 assignment: AssignmentSettings, start: Input | None, /) -> None: ...


@final
class MatchoidSettings:
    def __init__(self, graph: GraphSettings, per_class: int | None, /) -> None: ...


def timed(input: Input, settings: TimedSettings, options: Options, /) -> str: ...
def maxsat(input: Input, settings: MaxsatSettings, options: Options, /) -> str: ...
def bmatch(input: Input, settings: GraphSettings, options: Options, /) -> str: ...
def matchoid(input: Input, settings: MatchoidSettings, options: Options, /) -> str: ...


def system(input: Input, test: Callable[[str, list[int]], bool] | None, k: float | None,
           start: Input | None, options: Options, /) -> str: ...


def timed_columns(sample: Input, given: str, has_header: bool, /) -> dict[str, int]: ...
def edge_columns(sample: Input, given: str, weights: bool, classes: bool, /) -> dict[str, int]: ...
def unit_word(name: str, /) -> str: ...
def kinds_named(one: str, other: str, /) -> Kinds: ...
