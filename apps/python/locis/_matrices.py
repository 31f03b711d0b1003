"""SciPy's sparse matrices, and grids in which each cell is an edge."""
from __future__ import annotations

import array
import itertools
import math
from typing import Any, Mapping, Sequence

from . import _core
from ._columns import MOST_EXACT_INTEGER, cells_of, listed_column, reals, value_column
from ._names import Names
from ._tables import table_of

MOST_COLUMNS_OF_BARE_ROWS = 4


def is_array(source: Any) -> bool:
    """Whether it is a NumPy array of two dimensions."""
    return hasattr(type(source), "dtype") and getattr(source, "ndim", None) == 2


def sparse_input(source: Any, settings: Mapping[str, Any], names: Names) -> _core.Input:
    if settings.get("columns"):
        raise _core.Error("columns is for tables, and this is a matrix")
    cells = source.tocoo(copy=True)
    cells.sum_duplicates()
    if cells.data.dtype.kind not in "biuf":
        raise _core.Error(f"a matrix holds integers or floats, and not {cells.data.dtype}")
    height, width = cells.shape
    names.count_up_to(max(height, width))
    two_sided = bool(settings.get("bipartite")) or height != width
    weights = cells.data.astype("int8") if cells.data.dtype.kind == "b" else cells.data
    if weights.dtype.kind == "u":
        weights = weights.astype("int64" if weights.max(initial=0) < 2**63 else "float64")
    return _core.Input.sparse(height, width, two_sided, value_column(cells.row),
                              value_column(cells.col),
                              value_column(weights) if settings.get("weighted") else _core.Column())


def floats_of_array(values: Any) -> Any:
    """The cells of a NumPy grid, row after row. None if floats cannot hold them."""
    kind = values.dtype.kind
    if kind not in "biuf" or (kind in "iu" and values.size and not (
            -MOST_EXACT_INTEGER <= values.min() and values.max() <= MOST_EXACT_INTEGER)):
        return None
    cells = values.__array__().astype("float64", order="C", copy=kind == "b")
    if kind == "b":
        cells[cells == 0] = math.nan
    if hasattr(values, "mask"):
        cells = cells.copy()
        cells[values.mask] = math.nan
    return cells.reshape(-1)


def grid_of_rows(rows: Sequence[Sequence[Any]], row_names: list[str] | None,
                 column_names: list[str] | None) -> _core.Input:
    width = len(column_names) if column_names is not None else max(map(len, rows), default=0)
    cells = [*itertools.chain.from_iterable((*row, *[None] * (width - len(row))) for row in rows)]
    if bool in set(map(type, cells)):
        cells = [(1 if cell else None) if isinstance(cell, bool) else cell for cell in cells]
    floats = reals(cells)
    if floats is not None:
        return _core.Input.grid(floats, len(rows), width, row_names, column_names)
    # Words, decimals and very large integers are read as the cells of a file are.
    numbers = [str(number + 1) for number in range(max(len(rows), width))]
    margin = _core.Column.coded(array.array("q", range(len(rows))), row_names or numbers, True)
    columns = [listed_column(cells[place::width]) for place in range(width)]
    return _core.Input.table(["", *(column_names or numbers[:width])], [margin, *columns],
                             len(rows), "the matrix")


def pandas_grid(frame: Any, names: Names) -> _core.Input:
    columns, rows = ([*map(names.add, labels.tolist())] for labels in (frame.columns, frame.index))
    # A mixture of types would reach NumPy as floats, which lose the digits of large integers.
    floats = floats_of_array(frame.to_numpy()) if frame.dtypes.nunique() == 1 else None
    if floats is None:
        return grid_of_rows(table_of(frame).rows(), rows, columns)
    return _core.Input.grid(floats, len(rows), len(columns), rows, columns)


def grid_input(source: Any, names: Names) -> _core.Input:
    if hasattr(source, "itertuples"):
        return pandas_grid(source, names)
    floats = floats_of_array(source) if is_array(source) else None
    if floats is not None:
        names.count_up_to(max(source.shape))
        return _core.Input.grid(floats, source.shape[0], source.shape[1], None, None)
    table = table_of(source)
    rows = table.rows()
    # A table without an index names its rows in a first column of text, or not at all.
    first = cells_of(table.column(0)) if table.header else []
    start = 1 if first and all(isinstance(cell, str) for cell in first) else 0
    if not table.header or (table.may_ignore_header and not start):
        names.count_up_to(max([len(rows), *map(len, rows)]))
        return grid_of_rows(rows, None, None)
    return grid_of_rows([row[start:] for row in rows],
                        [*map(names.add, first if start else range(len(rows)))],
                        [*map(names.add, table.header[start:])])


def matrix_input(source: Any, settings: Mapping[str, Any], names: Names) -> _core.Input | None:
    """None if the source holds an edge in each row."""
    if hasattr(source, "tocoo"):
        return sparse_input(source, settings, names)
    if settings.get("format") == "matrix" and not hasattr(source, "is_multigraph"):
        return grid_input(source, names)
    is_in_doubt = is_array(source) and not settings.get("format") and not settings.get("columns")
    if is_in_doubt and (width := source.shape[1]) > MOST_COLUMNS_OF_BARE_ROWS:
        raise _core.Error(f'an array of {width} columns may be a grid or rows; give format='
                          '"matrix" if each cell is an edge, or format="table" if each row is')
    return None
