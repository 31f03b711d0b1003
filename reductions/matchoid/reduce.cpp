#include <algorithm>

#include "core/local/laminar.hpp"
#include "core/support/sort.hpp"
#include "reductions/matchoid/matchoid.hpp"

namespace locis::detail {

/// At each vertex, a set for each class of the edges that start there, within a set of all edges.
LocalSystemPtr class_matroids(const Hypergraph& graph, const std::vector<std::uint32_t>& classes,
                              std::uint32_t per_class, const std::vector<std::uint32_t>& most_edges,
                              Stop& stop) {
  auto matroids = std::make_shared<LaminarMatroids>();
  std::vector<std::uint32_t> positions;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const EdgeSpan edges = graph.edges_at(vertex);
    stop.check(16 * edges.size());
    Lists<std::uint32_t> sets;
    std::vector<std::uint32_t> capacities{most_edges[vertex]};
    positions.clear();
    for (std::uint32_t position = 0; position < edges.size(); ++position) {
      sets.push(position);
      const bool can_bind = per_class < most_edges[vertex];
      if (can_bind && graph.ends(edges[position])[0] == vertex) positions.push_back(position);
    }
    sets.close();
    const auto class_at = [&](std::uint32_t position) { return classes[edges[position]]; };
    sort_by_key(positions, class_at, stop);
    for (auto first = positions.begin(); first != positions.end();) {
      const auto last =
          std::ranges::upper_bound(first, positions.end(), class_at(*first), {}, class_at);
      if (last - first > per_class) {
        sets.add(std::span(first, last));
        capacities.push_back(per_class);
      }
      first = last;
    }
    matroids->add_vertex(vertex, static_cast<std::uint32_t>(edges.size()), sets, capacities);
  }
  return matroids;
}

}  // namespace locis::detail
