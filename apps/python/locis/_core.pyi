from __future__ import annotations

import enum
from typing import Any, Callable, final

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
                 memory_limit: str, without: list[str], stats: bool, /) -> None: ...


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
                 /) -> None: ...


@final
class MaxsatSettings:
    def __init__(self, list_falsified: bool, /) -> None: ...


@final
class AssignmentSettings:
    def __init__(self, minimum: int, second_capacity: int | None, second_minimum: int | None,
                 perfect: bool, minimize: bool, most_edges: bool, require: Input | None,
                 forbid: Input | None, /) -> None: ...


@final
class GraphSettings:
    def __init__(self, capacity: int | None, capacities: Input | None, bipartite: bool,
                 weighted: bool, columns: str, format: str, table: TableSettings,
                 assignment: AssignmentSettings, /) -> None: ...


@final
class MatchoidSettings:
    def __init__(self, graph: GraphSettings, per_class: int | None, /) -> None: ...


@final
class Column:
    @staticmethod
    def integers(values: Any, /) -> Column: ...
    @staticmethod
    def reals(values: Any, /) -> Column: ...
    @staticmethod
    def coded(codes: Any, fields: list[str], /) -> Column: ...
    @staticmethod
    def durations(values: Any, unit: str, /) -> Column: ...
    @staticmethod
    def dates(values: Any, places: int, has_zone: bool, /) -> Column: ...


@final
class Reader:
    ...


@final
class InputRows:
    text: str
    has_header: bool
    delimiter: str

    def places(self) -> bytes: ...


@final
class Answer:
    json: str
    rows: InputRows | None

    def edges(self, objects: list[Any], /) -> list[Any]: ...
    def ids(self) -> list[str]: ...
    def starts(self) -> list[str]: ...
    def labels(self) -> dict[str, str]: ...


def timed(settings: TimedSettings, /) -> Reader: ...
def maxsat(settings: MaxsatSettings, /) -> Reader: ...
def bmatch(settings: GraphSettings, /) -> Reader: ...
def matchoid(settings: MatchoidSettings, /) -> Reader: ...
def system(test: Callable[[str, list[int]], bool] | None, k: float | None, /) -> Reader: ...


def solve(reader: Reader, input: Input, start: Input | None, options: Options,
          progress: Callable[[float, int | None, int, int], None] | None, proof: bytes, rows: bytes,
          inputs: list[bytes], /) -> Answer: ...


def verify(reader: Reader, input: Input, solution: Input | None, proof: Input | None, strict: bool,
           /) -> tuple[str, list[str]]: ...


def table_input(head: str, columns: list[Column], delimiter: str, name: str, /) -> Input: ...


def table_fields(text: str, has_header: bool, delimiter: str,
                 /) -> tuple[list[str], list[list[str]]]: ...


def timed_columns(sample: Input, given: str, has_header: bool, /) -> dict[str, int]: ...
def edge_columns(sample: Input, given: str, weights: bool, classes: bool, /) -> dict[str, int]: ...
def unit_word(name: str, /) -> str: ...
def kinds_named(one: str, other: str, /) -> Kinds: ...
