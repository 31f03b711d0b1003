"""General independence systems, also with a Python function as the local test."""
from __future__ import annotations

import dataclasses
import json
from typing import Any, Callable, Iterable, Sequence

from . import _core
from ._answers import answer_of_edges, answer_of_ids
from ._arguments import count, file_input, is_missing
from ._chosen_rows import ChosenRows, rows_at
from ._names import Names
from ._problem import Problem, front_end
from ._result import Result
from ._tables import Table, edge_places, table_of

Edge = tuple[Any, ...]


def edges_of(table: Table, weights: Iterable[float] | str | None) -> tuple[list[Edge], list[Any]]:
    """A row of a list is an edge with any number of ends. A frame or a graph has two."""
    edges = [tuple(row) for row in table.rows]
    if table.header:
        places = edge_places(table, None, ["u", "v"])
        edges = [(row[places["u"]], row[places["v"]]) for row in table.rows]
    if weights is None:
        return edges, [1] * len(edges)
    if isinstance(weights, str):
        place = table.place_of(weights)
        return edges, [row[place] for row in table.rows]
    return edges, list(weights)


def system_text(edges: Sequence[Edge], weights: Sequence[Any], capacity: int, names: Names) -> str:
    """Edge n is on line n, for the reader's messages."""
    if len(weights) != len(edges):
        raise _core.Error(f"there are {len(weights)} weights for {len(edges)} edges")
    lines = []
    for place, (edge, weight) in enumerate(zip(edges, weights)):
        if any(map(is_missing, (*edge, weight))) or isinstance(weight, (str, bool)):
            raise _core.Error(f"the edge {edge!r} lacks an end, or a number as its weight")
        ends = ",".join(json.dumps(names.add(end)) for end in dict.fromkeys(edge))
        lines.append(f'{{"id":"{place}","ends":[{ends}],"weight":{weight}}}')
    rule = f'{{"type":"uniform","capacity":{capacity}}}'
    return '{"default":' + rule + ',"edges":[' + ",\n".join(lines) + "]}"


def places_of(given: Any, edges: Sequence[Edge]) -> list[int]:
    """Of repeated edges, each that the solution names takes the first that is left."""
    if isinstance(given, Result):
        return given.ids or []
    free: dict[Edge, list[int]] = {}
    for place, edge in reversed(list(enumerate(edges))):
        free.setdefault(edge, []).append(place)
    places = []
    for edge in given:
        if not free.get(tuple(edge)):
            raise _core.Error(f"the solution has {edge!r}, which is no edge of the input")
        places.append(free[tuple(edge)].pop())
    return places


@front_end
def system(names: Names, source: Any, *,
           independent: Callable[[Any, list[Edge]], object] | None = None, k: float | None = None,
           capacity: int | None = None, weights: Iterable[float] | str | None = None) -> Problem:
    """The heaviest set of edges that is independent at every vertex.

    `source` is the path of a system file, such a file as a dict, or edges: tuples of any number of
    ends, a pandas frame or a NetworkX graph. Edges need one of two rules:

    independent  independent(vertex, edges) says whether these edges of the vertex may be chosen
                 together. It must accept every subset of a set that it accepts. If it is known to
                 define k-systems (matroids have k = 1), `k` gives the paper's algorithms a ratio.
    capacity     at most so many edges at each vertex.

    `weights` holds a number for each edge, or names a column or an edge attribute.
    """
    if data := file_input(source):
        if any(each is not None for each in (independent, k, capacity, weights)):
            raise _core.Error("a system file states its own rules and weights")
        return Problem(_core.system(None, None), data, lambda given: answer_of_edges(given, None))
    if (independent is None) == (capacity is None):
        raise _core.Error("edges need either independent or capacity")

    table = table_of(source)
    edges, edge_weights = edges_of(table, weights)
    most = len(edges) if capacity is None else count("capacity", capacity)
    data = _core.Input.text(system_text(edges, edge_weights, most, names), "the edges")

    def test(vertex: str, chosen: list[int]) -> bool:
        assert independent
        return bool(independent(names.object_of(vertex), [edges[place] for place in chosen]))

    def rows_of(answer: _core.Answer) -> ChosenRows:
        return rows_at(table, [int(each) for each in answer.ids()])

    def with_own_edges(result: Result) -> Result:
        places = [int(each) for each in result.ids or []]
        return dataclasses.replace(result, solution=[edges[place] for place in places], ids=places)

    return Problem(_core.system(None if independent is None else test, k), data,
                   lambda given: answer_of_ids(given, places_of(given, edges)), True, rows_of,
                   with_own_edges)
