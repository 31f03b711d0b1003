"""b-matching and matchoids."""
from __future__ import annotations

import warnings
from typing import Any, Iterable, Mapping

from . import _core
from ._arguments import Path, count, file_input, optional_count, options_of
from ._result import InputWarning, Result, result_of
from ._tables import Columns, Names, columns_text, edge_places, quoted, table_of


def capacities_input(capacities: Mapping[Any, int] | Path | None,
                     names: Names | None) -> _core.Input | None:
    if not isinstance(capacities, Mapping):
        if capacities is not None and names:
            raise TypeError("with rows, a frame or a graph, capacities must be a dict")
        return file_input(capacities)
    lines, unknown = ["name,capacity"], []
    for name, capacity in capacities.items():
        if names and name not in names.numbers:
            unknown.append(name)
        else:
            lines.append(f"{names.add(name) if names else quoted(name)},"
                         f"{count(f'the capacity of {name!r}', capacity)}")
    if unknown:
        warnings.warn(f"no edge ends at {len(unknown)} of the names in capacities, first "
                      f"{unknown[0]!r}", InputWarning, stacklevel=4)
    return _core.Input.text("\n".join(lines), "capacities") if lines[1:] else None


def read_graph(source: Any, roles: list[str], names: Names, capacity: int | None,
               capacities: Mapping[Any, int] | Path | None, bipartite: bool, weighted: bool,
               columns: Columns, format: str, header: bool | None, skip_incomplete: bool,
               sheet: str) -> tuple[_core.Input, _core.GraphSettings]:
    file = data = file_input(source)
    text = columns_text(columns)
    layout = _core.TableSettings(header, skip_incomplete, sheet)
    if not data:
        table = table_of(source)
        places = edge_places(table, columns, roles + (["weight"] if weighted else []))
        bipartite = bipartite or table.has_two_sides(places)
        data, text = table.as_input(places, names, skip_incomplete)
        layout = table.settings(skip_incomplete)
    return data, _core.GraphSettings(
        optional_count("capacity", capacity), capacities_input(capacities, None if file else names),
        bipartite, weighted, text, format if file else "table", layout)


def bmatch(source: Any, *, capacity: int = 1, capacities: Mapping[Any, int] | Path | None = None,
           bipartite: bool = False, weighted: bool = False, columns: Columns = None,
           format: str = "", header: bool | None = None, skip_incomplete: bool = False,
           sheet: str = "", algorithm: str = "auto", time_limit: float = 10, work_limit: int = 0,
           threads: int = 0, seed: int = 1,
           memory_limit: int | str = 0, without: Iterable[str] = (), stats: bool = False) -> Result:
    """The most edges, or the heaviest, with at most its capacity at each vertex.

    `source` is a path, rows (u, v) or (u, v, weight), a pandas frame or a NetworkX graph.
    `capacities` holds the vertices that differ from `capacity`.
    """
    names = Names()
    data, settings = read_graph(source, ["u", "v"], names, capacity, capacities, bipartite,
                                weighted, columns, format, header, skip_incomplete, sheet)
    options = options_of(algorithm, time_limit, work_limit, threads, seed, memory_limit, without,
                         stats)
    return result_of(_core.bmatch(data, settings, options), names.object_of)


def matchoid(source: Any, *, per_class: int | None = None, capacity: int | None = None,
             capacities: Mapping[Any, int] | Path | None = None, bipartite: bool = False,
             weighted: bool = False, columns: Columns = None, format: str = "",
             header: bool | None = None, skip_incomplete: bool = False, sheet: str = "",
             algorithm: str = "auto", time_limit: float = 10, work_limit: int = 0,
             threads: int = 0, seed: int = 1,
             memory_limit: int | str = 0, without: Iterable[str] = (),
             stats: bool = False) -> Result:
    """The most edges that are independent in the matroid at each vertex.

    `source` is a path, a system file as a dict, or edges with a class: rows (u, v, class), a pandas
    frame or a NetworkX graph. Then u takes at most `per_class` edges of a class, and each vertex
    its capacity in all; both are 1 by default.
    """
    names = Names()
    data, settings = read_graph(source, ["u", "v", "class"], names, capacity, capacities,
                                bipartite, weighted, columns, format, header, skip_incomplete, sheet)
    rules = _core.MatchoidSettings(settings, optional_count("per_class", per_class))
    options = options_of(algorithm, time_limit, work_limit, threads, seed, memory_limit, without,
                         stats)
    return result_of(_core.matchoid(data, rules, options), names.object_of)
