from __future__ import annotations

from typing import Any, Callable, final

version: str


class Error(ValueError):
    ...


@final
class Column:
    """Without data, it is blank. Arrays hold 64-bit integers, or doubles for `numbers`."""
    @staticmethod
    def numbers(values: Any, /) -> Column: ...
    @staticmethod
    def coded(codes: Any, texts: list[str], are_names: bool, /) -> Column: ...
    @staticmethod
    def lengths(counts: Any, places: int, /) -> Column: ...
    @staticmethod
    def dates(counts: Any, places: int, has_zone: bool, shown: str, /) -> Column: ...


@final
class Network:
    def add_edge(self, ends: list[str], weight: Any, id: str | None, /) -> None: ...


@final
class Formula:
    def add_hard(self, literals: list[int], /) -> None: ...
    def add_soft(self, literals: list[int], weight: Any, /) -> None: ...
    def reserve_variables(self, count: int, /) -> None: ...


@final
class Input:
    is_file: bool

    @staticmethod
    def file(path: bytes, /) -> Input: ...
    @staticmethod
    def text(content: str, name: str, /) -> Input: ...
    @staticmethod
    def network(network: Network, name: str, /) -> Input: ...
    @staticmethod
    def formula(formula: Formula, name: str, /) -> Input: ...
    @staticmethod
    def table(header: list[str], columns: list[Column], rows: int, name: str, /) -> Input: ...

    @staticmethod
    def grid(cells: Any, height: int, width: int, row_names: list[str] | None,
             column_names: list[str] | None, /) -> Input: ...

    @staticmethod
    def sparse(height: int, width: int, two_sided: bool, rows: Column, columns: Column,
               weights: Column, /) -> Input: ...

    @staticmethod
    def capacities(rows: list[tuple[str, int, int | None]], /) -> Input: ...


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

    def edges(self, objects: dict[str, Any], /) -> list[Any]: ...
    def ids(self) -> list[str]: ...
    def starts(self) -> list[str]: ...
    def labels(self) -> dict[str, str]: ...


@final
class Setting:
    keyword: str
    type: str
    initial: str | None
    help: str


@final
class Call:
    def __init__(self, front_end: str, /) -> None: ...
    def problem_settings(self) -> list[Setting]: ...
    def search_settings(self) -> list[Setting]: ...
    def set(self, keyword: str, text: str | bytes, /) -> None: ...
    def set_input(self, keyword: str, input: Input, /) -> None: ...
    def use_capacity(self, capacity: int, /) -> None: ...
    def use_test(self, test: Callable[[str, list[int]], bool], k: float | None, /) -> None: ...

    def solve(self, input: Input, progress: Callable[[float, int | None, int, int], None] | None,
              /) -> Answer: ...

    def verify(self, input: Input, solution: Input | None, proof: Input | None, strict: bool,
               /) -> tuple[str, list[str]]: ...


def table_fields(text: str, has_header: bool, delimiter: str,
                 /) -> tuple[list[str], list[list[str]]]: ...


def timed_columns(sample: Input, given: str, /) -> tuple[dict[str, int], list[str]]: ...


def edge_columns(sample: Input, given: str, weights: bool, classes: bool,
                 /) -> tuple[dict[str, int], list[str]]: ...
