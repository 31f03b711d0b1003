"""What Python shows of a reading, and the settings that change one."""
import warnings

import networkx
import numpy
import openpyxl
import pandas
import pytest
import scipy.optimize

import locis

BIDS = pandas.DataFrame({"reviewer": ["Ida", "Ida", "Jon"], "paper": ["P1", "P2", "P2"],
                         "score": [9, 2, 3], "conflict": ["yes", "no", "no"]})


def test_inspect_gives_the_keywords_of_each_reading(tmp_path):
    book = openpyxl.Workbook()
    for row in [["Crew", 1, 2, 3], ["Ida", 9, 4, 7], ["Jon", 8, 10, 5]]:
        book.active.append(row)
    book.save(tmp_path / "fit.xlsx")
    source = f"{tmp_path}/fit.xlsx#Sheet"
    inspection = locis.inspect(source)
    reading, = (each for each in inspection.readings if each.command == "bmatch")
    result = locis.bmatch(source, **reading.settings)
    assert (result.value, result.read_as) == (19, reading.read_as)
    assert reading.counts["listed_edges"] == 6 and reading.read_as in repr(inspection)
    with pytest.raises(TypeError, match="seed"):
        locis.inspect(source, seed=1)


def test_a_frame_is_inspected_and_its_ignored_columns_are_named():
    reading = locis.inspect(BIDS, where="conflict=no").readings[-1]
    assert reading.first_edges == ["Ida - P2, weight 2", "Jon - P2, weight 3"]
    with pytest.warns(locis.InputWarning, match="conflict"):
        result = locis.bmatch(BIDS, weighted=True)
    assert 'column "conflict" is ignored' in result.read_as
    assert result.details["settings"]["weighted"] is True


@pytest.mark.parametrize("where", ["conflict!=yes", ["conflict=no"], {"conflict": ["no", "no"]}])
def test_where_picks_the_rows_of_a_frame(where):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        result = locis.bmatch(BIDS, weighted=True, where=where)
    assert result.value == 3 and result.to_frame().index.tolist() == [2]


def test_a_column_may_hold_spans_and_a_row_its_end():
    rows = {"u": ["a", "a"], "v": ["b", "c"], "time": ["9:00-10:00", "10:00-11:00"]}
    assert locis.timed(rows).value == 2
    assert locis.timed(rows, inclusive_end=True).value == 1


def test_rows_of_ranked_choices():
    result = locis.bmatch([("Ida", 7, 8), ("Jon", 7)], format="choices", weighted=True)
    assert (result.value, sorted(result.solution)) == (3, [("Ida", 8), ("Jon", 7)])


def test_a_node_of_an_undirected_graph_is_on_one_side():
    assert locis.bmatch(networkx.path_graph(3), bipartite=True).value == 1
    assert locis.bmatch(networkx.path_graph(3, networkx.DiGraph), bipartite=True).value == 2
    with pytest.raises(locis.Error, match="one side"):
        locis.bmatch(networkx.cycle_graph(3), bipartite=True)


@pytest.mark.parametrize("size", [8, 150])
def test_huge_costs_leave_the_others_their_digits(size):
    random = numpy.random.default_rng(size)
    costs = random.random((size, size))
    barred = (random.random((size, size)) < 0.3) & ~numpy.eye(size, dtype=bool)
    rows, columns = scipy.optimize.linear_sum_assignment(numpy.where(barred, numpy.inf, costs))
    result = locis.bmatch(numpy.where(barred, 1e18, costs), format="matrix", bipartite=True,
                          weighted=True, minimize=True, perfect=True)
    assert result.status == "optimal"
    assert result.value == pytest.approx(costs[rows, columns].sum(), rel=1e-9)
    assert "the first edge is 0 - 0" in result.read_as
