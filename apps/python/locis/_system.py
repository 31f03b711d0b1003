"""General independence systems, also with a Python function as the local test."""
from __future__ import annotations

import dataclasses
from typing import Any, Callable, Iterable, Sequence

from . import _core
from ._answers import answer_of_edges, answer_of_ids
from ._arguments import count, is_missing, weight_of
from ._columns import cells_of
from ._names import Names
from ._problem import Problem, Request, front_end
from ._result import Result
from ._roles import edge_roles
from ._tables import Table, table_of

Edge = tuple[Any, ...]


def edges_of(table: Table, weights: Iterable[float] | str | None) -> tuple[list[Edge], list[Any]]:
    """A tuple is an edge with any number of ends. In a table with a header, the ends are found."""
    if table.header and (isinstance(weights, str) or not table.may_ignore_header):
        places = edge_roles(table, None, [], ["u", "v"]).places
        ends = [cells_of(table.column(places[role])) for role in ("u", "v") if len(table)]
        edges = [*zip(*ends)]
    else:
        edges = table.rows()
    if isinstance(weights, str):
        return edges, cells_of(table.column(table.place_of(weights)))
    return edges, [1] * len(edges) if weights is None else cells_of(weights)


def network_input(edges: Sequence[Edge], weights: Sequence[Any], names: Names) -> _core.Input:
    """The id of an edge is its place."""
    if len(weights) != len(edges):
        raise _core.Error(f"there are {len(weights)} weights for {len(edges)} edges")
    network = _core.Network()
    for place, (edge, weight) in enumerate(zip(edges, weights)):
        if any(map(is_missing, (*edge, weight))):
            raise _core.Error(f"the edge {edge!r} lacks an end or its weight")
        network.add_edge([*map(names.add, edge)], weight_of(weight), str(place))
    return _core.Input.network(network, "the edges")


def places_of(given: Any, edges: Sequence[Edge]) -> list[int]:
    """Of repeated edges, each that the solution names takes the first that is left."""
    if isinstance(given, Result):
        return given.ids or []
    free: dict[Edge, list[int]] = {}
    for place, edge in reversed(list(enumerate(edges))):
        free.setdefault(edge, []).append(place)
    places = []
    for edge in table_of(given).rows():
        if not free.get(edge):
            raise _core.Error(f"the solution has {edge!r}, which is no edge of the input")
        places.append(free[edge].pop())
    return places


@front_end
def system(request: Request, source: Any, *,
           independent: Callable[[Any, list[Edge]], object] | None = None, k: float | None = None,
           capacity: int | None = None, weights: Iterable[float] | str | None = None) -> Problem:
    """The heaviest set of edges that is independent at every vertex.

    `source` is the path of a system file, such a file as a dict, or edges: tuples of any number of
    ends, a table with named columns or a NetworkX graph. Edges need one of two rules:

    independent  independent(vertex, edges) says whether these edges of the vertex may be chosen
                 together. It must accept every subset of a set that it accepts. If it is known to
                 define k-systems (matroids have k = 1), `k` gives the paper's algorithms a ratio.
    capacity     at most so many edges at each vertex.

    `weights` holds a number for each edge, or names a column or an edge attribute.
    """
    names = request.names
    if request.file:
        if any(each is not None for each in (independent, k, capacity, weights)):
            raise _core.Error("a system file states its own rules and weights")
        return Problem(request.file, lambda given: answer_of_edges(given, names))
    if (independent is None) == (capacity is None):
        raise _core.Error("edges need either independent or capacity")

    table = table_of(source)
    edges, edge_weights = edges_of(table, weights)

    def test(vertex: str, chosen: list[int]) -> bool:
        assert independent
        return bool(independent(names.object_of(vertex), [edges[place] for place in chosen]))

    def with_own_edges(result: Result) -> Result:
        places = [int(each) for each in result.ids or []]
        return dataclasses.replace(result, solution=[edges[place] for place in places], ids=places)

    if independent is None:
        request.call.use_capacity(count("capacity", capacity))
    else:
        request.call.use_test(test, k)
    return Problem(network_input(edges, edge_weights, names),
                   lambda given: answer_of_ids(given, places_of(given, edges)), table,
                   restate=with_own_edges)
