"""The caller's tables: frames, dicts of columns, rows of any kind, and NetworkX graphs."""
from __future__ import annotations

import abc
import importlib
import importlib.util
from typing import Any, Callable, Hashable, Iterable, Mapping, Sequence

from . import _core
from ._chosen_rows import ChosenRows, RowsOfAFrame, RowsOfAList
from ._columns import cells_of, first_cells

Row = tuple[Any, ...]


class Table(abc.ABC):
    #: None if the columns go by their places alone.
    header: list[Hashable] | None = None
    #: Named tuples are tuples too, so their places count if their names say nothing.
    may_ignore_header = False

    @abc.abstractmethod
    def __len__(self) -> int: ...

    @abc.abstractmethod
    def rows(self) -> list[Row]: ...

    @abc.abstractmethod
    def column(self, place: int, count: int | None = None) -> Any:
        """All cells of a column, or the first `count`, as a list, an array or a series."""

    def width(self) -> int:
        return len(self.header or (self.rows()[0] if len(self) else ()))

    def names(self) -> list[str]:
        """The header, if all of it is text."""
        names = [name for name in self.header or () if isinstance(name, str)]
        return names if len(names) == len(self.header or ()) else []

    def chosen(self, places: Sequence[int]) -> ChosenRows:
        rows = self.rows()
        return RowsOfAList([rows[place] for place in places], self.header, [*places])

    def place_of(self, column: Any) -> int:
        """A column is a name, or else a number from 1."""
        if self.header and column in self.header:
            return self.header.index(column)
        if str(column).isdigit() and (1 <= int(column) <= self.width() or not len(self)):
            return int(column) - 1
        there = self.header or list(range(1, self.width() + 1))
        raise _core.Error(f"there is no column {column!r}; the columns are {there}")


class RowTable(Table):
    def __init__(self, rows: list[Row], header: list[Hashable] | None = None) -> None:
        self.given, self.header = rows, header

    def __len__(self) -> int:
        return len(self.given)

    def rows(self) -> list[Row]:
        return self.given

    def column(self, place: int, count: int | None = None) -> list[Any]:
        try:
            return [row[place] for row in self.given[:count]]
        except IndexError:
            number, row = next(each for each in enumerate(self.given, 1) if len(each[1]) <= place)
            raise _core.Error(f"row {number} is too short: {row!r}") from None


class ColumnTable(Table):
    def __init__(self, header: Iterable[Hashable], columns: list[Any],
                 take: Callable[[list[int]], Any] | None = None) -> None:
        """`take` gives some rows of the frame that the columns belong to."""
        self.header, self.columns, self.take = [*header], columns, take

    def __len__(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    def rows(self) -> list[Row]:
        return [*zip(*map(cells_of, self.columns))]

    def column(self, place: int, count: int | None = None) -> Any:
        return self.columns[place] if count is None else first_cells(self.columns[place], count)

    def chosen(self, places: Sequence[int]) -> ChosenRows:
        return RowsOfAFrame(self.take([*places])) if self.take else super().chosen(places)


def frame_table(source: Any) -> ColumnTable | None:
    """None unless the source is a frame."""
    if hasattr(source, "itertuples"):  # pandas
        columns = [source.iloc[:, place] for place in range(source.shape[1])]
        return ColumnTable(source.columns.tolist(), columns, source.take)
    if hasattr(source, "get_columns"):  # Polars
        return ColumnTable(source.columns, source.get_columns(), source.__getitem__)
    if hasattr(source, "column_names") and hasattr(source, "to_pydict"):  # Arrow
        # Arrow cannot tell the type of an empty list of places.
        return ColumnTable(source.column_names, source.columns,
                           lambda places: source.take(places) if places else source.slice(0, 0))
    if hasattr(source, "collect") and hasattr(source, "lazy"):  # a query of Polars
        return frame_table(source.collect())
    if not hasattr(source, "__arrow_c_stream__") or hasattr(source, "dtype"):
        return None
    for library, frame_of in (("pyarrow", "table"), ("polars", "DataFrame")):
        if importlib.util.find_spec(library):
            return frame_table(getattr(importlib.import_module(library), frame_of)(source))
    raise TypeError(f"reading a {type(source).__name__} needs pyarrow or Polars")


def table_of_columns(source: Mapping[Any, Any]) -> Table:
    columns: list[Any] = []
    for name, column in source.items():
        if isinstance(column, (str, bytes, Mapping, set, frozenset)) or (
                not isinstance(column, Iterable) or getattr(column, "ndim", 1) != 1):
            raise TypeError(f"a dict holds a column under each name, but {name!r} holds "
                            f"{type(column).__name__}")
        is_array = hasattr(column, "dtype") or hasattr(column, "to_pylist")
        columns.append(column if is_array else list(column))
        if len(columns[-1]) != len(columns[0]):
            raise _core.Error(f"the column {name!r} has {len(columns[-1])} cells, and the first "
                              f"column has {len(columns[0])}")
    return ColumnTable(source, columns)


def second_side_of(graph: Any, two_sided: bool) -> set[Hashable]:
    """NetworkX marks it with the attribute "bipartite". Other nodes get the side that is left."""
    sides = {node: side == 1 for node, side in graph.nodes(data="bipartite") if side is not None}
    if two_sided and (sides or not graph.is_directed()):
        neighbours = graph.to_undirected(as_view=True).adj
        for start in dict.fromkeys([*sides, *(u for u, _ in graph.edges())]):
            sides.setdefault(start, False)
            reached = [start]
            while reached:
                node = reached.pop()
                for other in neighbours[node]:
                    if other not in sides:
                        sides[other] = not sides[node]
                        reached.append(other)
                    elif sides[other] == sides[node]:
                        raise _core.Error(f"bipartite, but {node!r} and {other!r} have an edge and "
                                          "lie on one side")
    elif graph.is_directed():
        return set()
    return {node for node, is_second in sides.items() if is_second}


def graph_table(graph: Any, two_sided: bool) -> Table:
    second_side = second_side_of(graph, two_sided)
    edges = list(graph.edges(data=True))
    keys = list(dict.fromkeys(key for _, _, data in edges for key in data))
    rows = []
    for u, v, data in edges:
        if u in second_side:
            u, v = v, u
        rows.append((u, v, *(data.get(key, 1 if key == "weight" else None) for key in keys)))
    return RowTable(rows, ["u", "v", *keys])


def table_of_rows(rows: list[Any]) -> Table:
    kinds = set(map(type, rows))
    if rows and all(issubclass(kind, Mapping) for kind in kinds):
        keys = list(dict.fromkeys(key for row in rows for key in row))
        return RowTable([tuple(map(row.get, keys)) for row in rows], keys)
    for number, row in enumerate(() if kinds <= {tuple, list} else rows, 1):
        if isinstance(row, (str, bytes, Mapping)) or not isinstance(row, Iterable):
            raise _core.Error(f"row {number} is no tuple: {row!r}")
    table = RowTable([*map(tuple, rows)])
    headers = {getattr(kind, "_fields", None) for kind in kinds}
    if len(headers) == 1 and isinstance(fields := headers.pop(), tuple):
        table.header, table.may_ignore_header = [*fields], True
    return table


def table_of(source: Any, two_sided: bool = False) -> Table:
    frame = frame_table(source)
    if frame is not None:
        return frame
    if hasattr(source, "is_multigraph"):
        return graph_table(source, two_sided)
    if fields := getattr(getattr(source, "dtype", None), "names", None):  # NumPy's records
        return table_of_columns({name: source[name] for name in fields})
    if isinstance(source, Mapping):
        return table_of_columns(source)
    if not isinstance(source, Iterable):
        raise TypeError("the input must be a path, a list of rows, a frame or a NetworkX graph, "
                        f"and not {type(source).__name__}")
    return table_of_rows(list(source))
