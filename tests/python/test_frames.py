"""Every kind of table is read by the names of its columns. Polars and pyarrow are optional."""
import collections
import datetime
import pickle

import numpy
import pandas
import pytest

import locis

pytestmark = pytest.mark.filterwarnings("error::locis.InputWarning")

NINE = datetime.datetime(2025, 3, 10, 9)
MINUTE = datetime.timedelta(minutes=1)
#: No column stands where a plain tuple would have it.
CALLS = {"weight": [1, 2.5, 2], "start": [NINE, NINE + 10 * MINUTE, NINE + 30 * MINUTE],
         "to": ["b", "c", "d"], "duration": [20 * MINUTE, 30 * MINUTE, 5 * MINUTE],
         "source": ["a", "a", "a"], "topic": ["x", "y", "x"]}


def rows_of(columns):
    return [*zip(*columns.values())]


def named_tuples(columns):
    return [*map(collections.namedtuple("Row", columns)._make, rows_of(columns))]


def arrow_stream(columns):
    table = pytest.importorskip("pyarrow", "14").table(columns)

    class Stream:
        def __arrow_c_stream__(self, requested_schema=None):
            return table.__arrow_c_stream__(requested_schema)

    return Stream()


MAKERS = {
    "pandas": pandas.DataFrame,
    "nullable pandas": lambda columns: pandas.DataFrame(columns).convert_dtypes(),
    "polars": lambda columns: pytest.importorskip("polars").DataFrame(columns, strict=False),
    "lazy polars": lambda columns: pytest.importorskip("polars").LazyFrame(columns, strict=False),
    "arrow": lambda columns: pytest.importorskip("pyarrow").table(columns),
    "arrow batch": lambda columns: pytest.importorskip("pyarrow").RecordBatch.from_pydict(columns),
    "arrow stream": arrow_stream,
    "lists": dict,
    "arrays": lambda columns: {name: pandas.Series(cells).to_numpy()
                               for name, cells in columns.items()},
    "records": lambda columns: pandas.DataFrame(columns).to_records(index=False),
    "dicts": lambda columns: [dict(zip(columns, row)) for row in rows_of(columns)],
    "named tuples": named_tuples,
}


@pytest.fixture(params=MAKERS)
def table(request):
    return MAKERS[request.param]


def test_each_front_end_finds_the_columns_by_name(table):
    assert locis.timed(table(CALLS)).solution == [("a", "b"), ("a", "d")]
    assert locis.timed(table(CALLS), weight="weight").value == 3
    assert locis.bmatch(table(CALLS), weighted=True).solution == [("a", "c")]
    assert locis.matchoid(table(CALLS), weighted=True, capacity=3).value == 4.5
    assert locis.system(table(CALLS), capacity=1, weights="weight").solution == [("a", "c")]


def test_a_table_of_three_by_three_is_not_transposed(table):
    contacts = table({"u": [1, 1, 1], "v": [2, 3, 4], "t": [5, 5, 6]})
    assert locis.timed(contacts).value == 2
    assert locis.maxsat(table({"first": [1, -1], "second": [1, -1]})).cost == 1


def test_pairs_and_starts_may_be_tables(table):
    assert locis.bmatch(table(CALLS), weighted=True, forbid=table(
        {"to": ["c", "d"], "source": ["a", "a"]})).solution == [("a", "b")]
    assert locis.verify("bmatch", table(CALLS), table({"u": ["a"], "v": ["d"]}))


def test_a_missing_value_is_named_or_left_out(table):
    holes = {"u": ["a", None, "e"], "v": ["b", "d", "f"], "time": [1, 2, None]}
    with pytest.raises(locis.Error, match="row 2 has a missing value"):
        locis.timed(table(holes))
    with pytest.warns(locis.InputWarning, match="left out 2"):
        assert locis.timed(table(holes), skip_incomplete=True).solution == [("a", "b")]


def test_the_chosen_rows_come_back_in_the_callers_kind_of_frame(table):
    source = table(CALLS)
    result = pickle.loads(pickle.dumps(locis.timed(source)))
    chosen = result.to_frame()
    assert [str(name) for name in chosen["to"]] == ["b", "d"]
    if hasattr(source, "to_pydict") or hasattr(source, "get_columns"):
        assert type(chosen) is type(source)
    with pytest.warns(locis.InputWarning, match="no edge at all"):
        assert len(locis.bmatch(source, capacity=0).to_frame()) == 0


def test_a_grid_may_be_any_table(table):
    named = table({"worker": ["Ida", "Jon"], "lathe": [4, 0], "drill": [1.5, 6]})
    result = locis.bmatch(named.set_index("worker") if hasattr(named, "iloc") else named,
                          format="matrix", weighted=True, perfect=True, minimize=True)
    assert (result.value, result.solution) == (1.5, [("Ida", "drill"), ("Jon", "lathe")])


@pytest.mark.parametrize("library", ["polars", "pyarrow"])
def test_nanoseconds_zones_and_large_integers_stay_exact(library):
    pyarrow = pytest.importorskip("pyarrow")
    convert = pytest.importorskip(library).from_arrow if library == "polars" else pyarrow.table
    moments = [1620000000000000000, 1620000000000000001, None]
    for kind in (pyarrow.timestamp("ns"), pyarrow.timestamp("ns", "Asia/Tokyo"), pyarrow.int64()):
        frame = convert(pyarrow.table({"u": ["hub"] * 3, "v": [1, 2, 3],
                                       "time": pyarrow.array(moments, kind)}))
        with pytest.warns(locis.InputWarning, match="left out 1"):
            assert locis.timed(frame, skip_incomplete=True).value == 2


def test_large_integers_stay_exact_beside_missing_values_and_floats():
    times = pandas.array([2**60, 2**60 + 1, None], dtype="Int64")
    with pytest.warns(locis.InputWarning, match="left out 1"):
        assert locis.timed(pandas.DataFrame({"u": "hub", "v": [1, 2, 3], "time": times}),
                           skip_incomplete=True).value == 2
    assert locis.timed([(0, 1, 2**60), (0, 2, 2**60 + 1), (0, 3, 0.5)]).value == 3
    grid = [[2**55 + 1, 1], [1, 2]]
    for source in (grid, numpy.array(grid), pandas.DataFrame(grid)):
        result = locis.bmatch(source, format="matrix", weighted=True, bipartite=True)
        assert result.value == 2**55 + 3


def test_named_tuples_whose_names_say_nothing_go_by_their_places():
    trios = named_tuples({"m1": ["a", "d"], "m2": ["b", "e"], "m3": ["c", "c"]})
    assert locis.bmatch(trios).value == 2
    assert locis.system(trios, capacity=1).value == 1


def test_a_dict_must_hold_columns_of_one_length():
    with pytest.raises(locis.Error, match="'v' has 1 cells"):
        locis.bmatch({"u": [1, 2], "v": [3]})
    with pytest.raises(TypeError, match="'a' holds dict"):
        locis.bmatch({"a": {"b": 1}})
    with pytest.raises(locis.Error, match="row 1 is no tuple"):
        locis.bmatch([{"u": 1, "v": 2}, (3, 4)])
