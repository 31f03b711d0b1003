"""Frames, matrices and formulas as sources, and the rows that come back."""
import dataclasses
import json
import pickle
import random
from pathlib import Path
from types import SimpleNamespace

import numpy
import pandas
import pytest
import scipy.sparse

import locis

DATASETS = Path(__file__).resolve().parents[2] / "datasets"

pytestmark = pytest.mark.filterwarnings("error::locis.InputWarning")

MOMENTS = pandas.Timestamp("2024-03-30 22:00") + pandas.to_timedelta(range(0, 3000, 100), "min")


@pytest.mark.parametrize("times", [
    numpy.arange(30), numpy.arange(30, dtype="int8") - 9, numpy.arange(30, dtype="uint64") + 2**63,
    numpy.arange(30) / 7, numpy.arange(30, dtype="float32") * 1e5, MOMENTS,
    MOMENTS.tz_localize("UTC").tz_convert("Europe/Berlin"), MOMENTS + pandas.Timedelta(1, "ns"),
    MOMENTS.astype(str), MOMENTS.to_pydatetime(), pandas.array(range(30), dtype="Int64"),
    pandas.Categorical(MOMENTS.astype(str))])
def test_a_frame_gives_what_its_rows_give(times):
    chance = random.Random(1)
    people = ["Ida", 7, (1, 2), 2.5, "7", "a,b"]
    pairs = [chance.sample(people, 2) for _ in range(25)]
    frame = pandas.DataFrame(pairs, columns=["u", "v"])
    frame["time"] = pandas.Series(times).take([chance.randrange(6) * 5 for _ in pairs]).array
    rows = list(frame.itertuples(index=False, name=None))
    result = locis.timed(frame)
    assert result.value == locis.timed(rows).value
    assert locis.verify("timed", rows, result)


def test_dates_before_1970_keep_their_day_and_time():
    times = pandas.to_datetime(["1969-12-31 23:59:59.5", "1903-02-01 00:00:00.0"])
    frame = pandas.DataFrame({"u": ["a", "c"], "v": ["b", "d"], "time": times})
    assert locis.timed(frame, delta=1, resolution="500ms").starts == [
        "1969-12-31 23:59:59.5", "1903-02-01 00:00:00"]


def test_missing_values_in_a_frame_are_named_or_left_out():
    times = pandas.to_datetime(["2024-01-01", "2024-01-01", None, "2024-01-02"])
    frame = pandas.DataFrame({"u": ["a", None, "c", "e"], "v": [*"bxdf"], "time": times})
    with pytest.raises(locis.Error, match="row 2 has a missing value"):
        locis.timed(frame)
    with pytest.raises(locis.Error, match="line 2: column 3 .* is empty"):
        locis.timed(frame.drop(1))
    with pytest.warns(locis.InputWarning, match="left out 2") as caught:
        assert list(locis.timed(frame, skip_incomplete=True).to_frame().index) == [0, 3]
    assert caught[0].filename == __file__


def test_the_chosen_rows_keep_their_index_and_all_columns(tmp_path):
    frame = pandas.DataFrame({"note": list("vwxyz"), "u": list("aabab"), "v": list("abcbd"),
                              "time": [1, 1, 1, 5, 2], "weight": [9, 3, 1, 2, 1]}, index=[*"VWXYZ"])
    result = locis.timed(frame, weight="weight")
    pandas.testing.assert_frame_equal(result.to_frame(), frame.loc[["W", "Y", "Z"]])
    assert list(locis.bmatch(frame, weighted=True).to_frame().index) == ["W"]
    frame.to_csv(tmp_path / "in.csv", index=False, sep=";")
    of_file = locis.timed(tmp_path / "in.csv", weight="weight", rows=tmp_path / "out.csv")
    for rows in (of_file.to_frame(), pandas.read_csv(tmp_path / "out.csv", sep=";")):
        pandas.testing.assert_frame_equal(rows, result.to_frame().reset_index(drop=True))
    with pytest.raises(locis.Error, match="to_frame"):
        locis.timed(frame, rows=tmp_path / "out.csv")


def test_every_result_has_a_frame_and_stays_plain_data():
    rows = locis.bmatch([("a", "b", 1), ("b", "c", 2)], weighted=True)
    assert rows.to_frame().to_dict("index") == {1: {0: "b", 1: "c", 2: 2}}
    assert locis.maxsat([[1], [-2]]).to_frame().values.tolist() == [[1, True], [2, False]]
    wide = locis.system([(1, 2, 3), (3, 4)], capacity=1, weights=[1, 2])
    assert list(wide.to_frame().index) == [1]
    festival = locis.system(DATASETS / "festival.json")
    assert list(festival.to_frame().index) == festival.ids
    meetings = locis.timed(DATASETS / "meetings.csv", resolution="30m", delta=2)
    assert list(meetings.to_frame()) == ["from", "to", "start", "end"]
    assert all(start.startswith("2025-03-1") for start in meetings.starts)
    with pytest.warns(locis.InputWarning, match="capacity 0"):
        assert locis.bmatch(DATASETS / "sparring.csv", capacity=0).to_frame().empty
    for result in (rows, meetings):
        assert pickle.loads(pickle.dumps(result)).to_frame().equals(result.to_frame())
        assert json.loads(json.dumps(dataclasses.asdict(result)))["value"] == result.value


def test_matrices_agree_with_scipys_assignment():
    from scipy.optimize import linear_sum_assignment
    for seed in range(10):
        grid = numpy.random.default_rng(seed).integers(1, 30, (5, 5 + seed % 3))
        best = grid[linear_sum_assignment(grid, maximize=True)].sum()
        for source in (grid, grid / 1, grid.tolist(), numpy.asfortranarray(grid),
                       scipy.sparse.csr_matrix(grid), scipy.sparse.coo_matrix(grid).todense(),
                       pandas.DataFrame(grid)):
            result = locis.bmatch(source, format="matrix", weighted=True, bipartite=True)
            assert result.value == best == sum(grid[cell] for cell in result.solution)


@pytest.mark.parametrize("shape", [(120, 120), (100, 150), (150, 100), (1, 20000), (3, 1)])
def test_a_grid_of_floats_agrees_with_scipys_assignment(shape):
    from scipy.optimize import linear_sum_assignment
    grid = numpy.random.default_rng(1).normal(size=shape)
    for minimize in (False, True):
        keywords = dict(format="matrix", weighted=True, bipartite=True, most_edges=True,
                        minimize=minimize)
        result = locis.bmatch(grid, **keywords)
        best = grid[linear_sum_assignment(grid, maximize=not minimize)].sum()
        assert result.status == "optimal" and result.value == pytest.approx(best, abs=1e-9)
        assert locis.verify("bmatch", grid, result, **keywords).violation is None
        assert not locis.verify("bmatch", grid, [*result.solution, result.solution[0]], **keywords)


def test_a_cell_that_is_masked_missing_or_infinite_is_no_edge():
    masked = numpy.ma.masked_equal([[1, 5], [5, 2]], 1)
    for grid in (masked, [[None, 5], [5, 2]], [[numpy.inf, 5], [5, 2]], [[False, 5], [5, 2]],
                 pandas.DataFrame([[None, 5], [5, 2]], dtype="Int64")):
        assert locis.bmatch(grid, format="matrix", bipartite=True, weighted=True, perfect=True,
                            minimize=True).value == 10


def test_a_square_matrix_is_a_graph_and_an_empty_row_is_a_vertex():
    ring = scipy.sparse.lil_matrix((6, 6), dtype=bool)
    for vertex in range(5):
        ring[vertex, (vertex + 1) % 5] = ring[(vertex + 1) % 5, vertex] = True
    for source, keywords in ((ring, {}), (ring.toarray(), {"format": "matrix"})):
        assert locis.bmatch(source, **keywords).value == 2
        assert locis.bmatch(source, capacities={0: 2}, **keywords).value == 3
        assert locis.bmatch(source, bipartite=True, **keywords).value == 5
        unmet = locis.bmatch(source, capacity=2, minimum=1, **keywords)
        assert unmet.details["shortfall"]["vertices"] == [5]
    named = pandas.DataFrame([[1, 0], [2, 5]], index=["Ida", "Jon"], columns=["x", "y"])
    assert sorted(locis.bmatch(named, format="matrix").solution) == [("Ida", "x"), ("Jon", "y")]
    with pytest.raises(locis.Error, match="complex"):
        locis.bmatch(ring.astype(complex))


def test_a_wide_array_must_say_what_it_is():
    array = numpy.arange(25).reshape(5, 5)
    with pytest.raises(locis.Error, match='format="matrix"'):
        locis.bmatch(array)
    assert locis.bmatch(array, format="table").value == 5
    assert locis.bmatch(array, columns={"u": 2, "v": 3}).value == 5
    assert locis.bmatch(array[:, :4]).value == 5


def test_formulas_shaped_like_those_of_pysat():
    wcnf = SimpleNamespace(nv=4, hard=[[-1, -2]], soft=[[1], [2]], wght=[3, 2], topw=6)
    result = locis.maxsat(wcnf)
    assert (result.cost, result.solution) == (2, [1, -2, -3, -4])
    assert locis.verify("maxsat", wcnf, result).confirmed["cost"] == 2
    assert locis.maxsat(SimpleNamespace(nv=1, clauses=[[1], [-1], [1]])).cost == 1
    with pytest.raises(locis.Error, match="cardinality"):
        locis.maxsat(SimpleNamespace(clauses=[[1]], atmosts=[[[1, 2], 1]]))
    with pytest.raises(locis.Error, match="its own weights"):
        locis.maxsat(wcnf, weights=[1, 1])


def test_files_may_name_the_vertices_of_data_in_memory(tmp_path):
    star = pandas.DataFrame({"u": "the hub", "v": [10, 20, 30]})
    (tmp_path / "loads").write_text("name,capacity\nthe hub,2\n")
    (tmp_path / "pairs").write_text("u,v\nthe hub,10\n")
    result = locis.bmatch(star, capacities=tmp_path / "loads", forbid=tmp_path / "pairs")
    assert result.solution == [("the hub", 20), ("the hub", 30)]
    assert locis.bmatch(star, start=tmp_path / "pairs").value == 1
    with pytest.raises(locis.Error, match="no file can tell 1 from '1'"):
        locis.bmatch([(1, "1")], capacities=tmp_path / "loads")
