"""b-matching and matchoids."""
from __future__ import annotations

from typing import Any, Iterable

from . import _core
from ._arguments import Path, file_input, optional_count, options_of
from ._demands import Capacities, Counts, Demands, Pairs
from ._result import Result, result_of
from ._start import Start, start_of_edges
from ._tables import Columns, Names, columns_text, edge_places, table_of


def read_graph(source: Any, roles: list[str], names: Names, demands: Demands, bipartite: bool,
               weighted: bool, columns: Columns, format: str, header: bool | None,
               skip_incomplete: bool, sheet: str,
               start: Start) -> tuple[_core.Input, _core.GraphSettings]:
    file = data = file_input(source)
    text = columns_text(columns)
    layout = _core.TableSettings(header, skip_incomplete, sheet)
    if not data:
        table = table_of(source)
        places = edge_places(table, columns, roles + (["weight"] if weighted else []))
        bipartite = bipartite or table.has_two_sides(places)
        data, text = table.as_input(places, names, skip_incomplete)
        layout = table.settings(skip_incomplete)
        if hasattr(source, "edges") and hasattr(source, "nodes"):
            demands = demands.with_isolated([node for node in source if node not in names.numbers])
    capacity, capacities, assignment = demands.settings(None if file else names)
    return data, _core.GraphSettings(capacity, capacities, bipartite, weighted, text,
                                     format if file else "table", layout, assignment,
                                     start_of_edges(start, None if file else names))


def bmatch(source: Any, *, capacity: Counts = 1, capacities: Capacities = None,
           minimum: Counts = 0, perfect: bool = False, minimize: bool = False,
           most_edges: bool = False, require: Pairs = None, forbid: Pairs = None,
           bipartite: bool = False, weighted: bool = False, columns: Columns = None,
           format: str = "", header: bool | None = None, skip_incomplete: bool = False,
           sheet: str = "", algorithm: str = "auto", time_limit: float = 10, work_limit: int = 0,
           threads: int = 0, seed: int = 1, start: Start = None,
           memory_limit: int | str = 0, without: Iterable[str] = (), stats: bool = False,
           proof: Path | None = None) -> Result:
    """The most edges, or the heaviest, with from its minimum to its capacity at each vertex.

    `source` is a path, rows (u, v) or (u, v, weight), a pandas frame or a NetworkX graph.
    `capacity` and `minimum` may be pairs, for the two columns. `capacities` holds the vertices that
    differ, each with its capacity or with (minimum, capacity). `require` and `forbid` list pairs.
    """
    names = Names()
    demands = Demands(capacity, capacities, minimum, perfect, minimize, most_edges, require, forbid)
    data, settings = read_graph(source, ["u", "v"], names, demands, bipartite, weighted, columns,
                                format, header, skip_incomplete, sheet, start)
    options = options_of(algorithm, time_limit, work_limit, threads, seed, memory_limit, without,
                         stats, proof)
    with names.in_errors():
        return result_of(_core.bmatch(data, settings, options), names.object_of, names.in_message)


def matchoid(source: Any, *, per_class: int | None = None, capacity: Counts | None = None,
             capacities: Capacities = None, minimum: Counts = 0, perfect: bool = False,
             minimize: bool = False, most_edges: bool = False, require: Pairs = None,
             forbid: Pairs = None, bipartite: bool = False,
             weighted: bool = False, columns: Columns = None, format: str = "",
             header: bool | None = None, skip_incomplete: bool = False, sheet: str = "",
             algorithm: str = "auto", time_limit: float = 10, work_limit: int = 0,
             threads: int = 0, seed: int = 1, start: Start = None,
             memory_limit: int | str = 0, without: Iterable[str] = (),
             stats: bool = False, proof: Path | None = None) -> Result:
    """The most edges that are independent in the matroid at each vertex.

    `source` is a path, a system file as a dict, or edges with a class: rows (u, v, class), a pandas
    frame or a NetworkX graph. Then u takes at most `per_class` edges of a class, and each vertex
    its capacity in all; both are 1 by default.
    """
    names = Names()
    demands = Demands(capacity, capacities, minimum, perfect, minimize, most_edges, require, forbid)
    data, settings = read_graph(source, ["u", "v", "class"], names, demands, bipartite, weighted,
                                columns, format, header, skip_incomplete, sheet, start)
    rules = _core.MatchoidSettings(settings, optional_count("per_class", per_class))
    options = options_of(algorithm, time_limit, work_limit, threads, seed, memory_limit, without,
                         stats, proof)
    with names.in_errors():
        return result_of(_core.matchoid(data, rules, options), names.object_of, names.in_message)
