"""SciPy's sparse matrices and NumPy's grids, in the two formats of matrices."""
from __future__ import annotations

from typing import Any

from . import _core
from ._arguments import quoted
from ._frames import coded_column, holds_plain_numbers, number_column, value_column
from ._names import Names
from ._tables import Columns, checked_rows

MOST_COLUMNS_OF_BARE_ROWS = 4

#: The input, its format, and whether it has a header.
Matrix = tuple[_core.Input, str, "bool | None"]


def check_numbers(array: Any) -> None:
    if not holds_plain_numbers(array):
        raise _core.Error(f"a matrix holds integers or floats, and not {array.dtype}")


def sparse_matrix(source: Any, names: Names) -> Matrix:
    cells = source.tocoo(copy=True)
    cells.sum_duplicates()
    check_numbers(cells.data)
    height, width = cells.shape
    names.count_up_to(max(height, width))
    head = f"%%MatrixMarket matrix coordinate real general\n{height} {width} {cells.nnz}\n"
    columns = [cells.row.astype("int64") + 1, cells.col.astype("int64") + 1, cells.data]
    return _core.table_input(head, [*map(number_column, columns)], " ", "the matrix"), "mtx", None


def named_grid(frame: Any, names: Names) -> Matrix:
    names.are_spelled = True
    head = "sep=,\n," + ",".join(map(names.field, frame.columns.tolist())) + "\n"
    codes, distinct = frame.index.factorize()
    columns = [coded_column(codes, names.fields(distinct.tolist()))]
    columns += [value_column(frame.iloc[:, place]) for place in range(frame.shape[1])]
    return _core.table_input(head, columns, ",", "the matrix"), "matrix", True


def bare_grid(source: Any, names: Names) -> Matrix:
    if getattr(source, "ndim", None) == 2 and holds_plain_numbers(source):
        names.count_up_to(max(source.shape))
        # A numpy.matrix would keep both dimensions in each column.
        columns = [*map(number_column, source.__array__().T)]
        return _core.table_input("sep=,\n", columns, ",", "the matrix"), "matrix", False
    rows = checked_rows(source)
    names.count_up_to(max([len(rows), *map(len, rows)]))
    text = "sep=,\n" + "\n".join(",".join(quoted(cell or 0) for cell in row) for row in rows)
    return _core.Input.text(text, "the matrix"), "matrix", False


def matrix_of(source: Any, format: str, columns: Columns, names: Names) -> Matrix | None:
    """None if the source holds an edge in each row."""
    if hasattr(source, "tocoo"):
        return sparse_matrix(source, names)
    is_frame = hasattr(source, "itertuples")
    if format == "matrix" and not hasattr(source, "is_multigraph"):
        return named_grid(source, names) if is_frame else bare_grid(source, names)
    shape: tuple[int, ...] = () if is_frame else getattr(source, "shape", ())
    if len(shape) == 2 and shape[1] > MOST_COLUMNS_OF_BARE_ROWS and not format and not columns:
        raise _core.Error(f'an array of {shape[1]} columns may be a grid or rows; give format='
                          '"matrix" if each cell is an edge, or format="table" if each row is')
    return None
