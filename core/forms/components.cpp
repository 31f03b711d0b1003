#include "core/forms/components.hpp"

#include "core/support/index_sets.hpp"
#include "core/support/prefetch.hpp"

namespace locis::detail {

Components connected_components(const Lists<std::uint32_t>& rows,
                                const Lists<std::uint32_t>& rows_of, Stop& stop) {
  Components found{{}, std::vector<std::uint32_t>(rows.size(), kNone)};
  found.items.reserve(0, rows_of.size());
  const std::vector<std::uint32_t>& queue = found.items.entries();
  std::vector<bool> item_seen(rows_of.size(), false);
  std::vector<bool> row_seen(rows.size(), false);
  std::vector<std::uint32_t> new_rows;
  const auto visit = [&](std::uint32_t item) {
    if (!item_seen[item]) found.items.push(item);
    item_seen[item] = true;
  };
  std::size_t next = 0;
  for (std::uint32_t root = 0; root < rows_of.size(); ++root) {
    if (item_seen[root]) continue;
    // A level at a time, so that its lists can be prefetched.
    for (visit(root); next < queue.size(); new_rows.clear()) {
      for (; next < queue.size(); ++next) {
        prefetch_lists(rows_of, queue, next);
        stop.check(2 * rows_of[queue[next]].size());
        for (const std::uint32_t row : rows_of[queue[next]]) {
          if (!row_seen[row]) new_rows.push_back(row);
          row_seen[row] = true;
        }
      }
      for (std::size_t place = 0; place < new_rows.size(); ++place) {
        prefetch_lists(rows, new_rows, place);
        stop.check(4 * rows[new_rows[place]].size());
        found.of_row[new_rows[place]] = found.count();
        std::ranges::for_each(rows[new_rows[place]], visit);
      }
    }
    found.items.close();
  }
  return found;
}

// In breadth-first order, each edge but the first has an end that is already on a side.
Bipartition::Bipartition(const Hypergraph& graph, Stop& stop)
    : Components(connected_components(graph.all_edges_at(), graph.all_ends(), stop)),
      on_right(graph.vertex_count(), false),
      bipartite(count(), true) {
  std::vector<bool> has_side(graph.vertex_count(), false);
  for (std::uint32_t component = 0; component < count(); ++component) {
    const auto edges = items[component];
    for (std::size_t place = 0; place < edges.size() && bipartite[component]; ++place) {
      stop.check(4);
      prefetch_lists(graph.all_ends(), edges, place);
      const auto ends = graph.ends(edges[place]);
      const VertexId placed = has_side[ends.back()] ? ends.back() : ends.front();
      const VertexId other = ends.front() ^ ends.back() ^ placed;
      if (!has_side[other]) on_right[other] = !on_right[placed];
      has_side[placed] = has_side[other] = true;
      if (ends.size() != 2 || on_right[placed] == on_right[other]) bipartite[component] = false;
    }
  }
}

}  // namespace locis::detail
