#include "core/system/parts.hpp"

#include "core/support/index_sets.hpp"

namespace locis::detail {

Parts parts_of(const Hypergraph& graph, Stop& stop) {
  Parts parts;
  parts.of_vertex.assign(graph.vertex_count(), kNone);
  parts.on_right.assign(graph.vertex_count(), false);
  std::vector<bool> crossed(graph.edge_count(), false);
  std::vector<VertexId> open;
  for (VertexId first = 0; first < graph.vertex_count(); ++first) {
    if (parts.of_vertex[first] != kNone || graph.edges_at(first).empty()) continue;
    bool bipartite = true;
    parts.of_vertex[first] = parts.count();
    open.assign(1, first);
    for (std::size_t next = 0; next < open.size(); ++next) {
      const VertexId vertex = open[next];
      for (const EdgeId edge : graph.edges_at(vertex)) {
        if (crossed[edge]) continue;
        crossed[edge] = true;
        const auto ends = graph.ends(edge);
        stop.check(4 * ends.size());
        for (const VertexId end : ends) {
          if (parts.of_vertex[end] != kNone) continue;
          parts.of_vertex[end] = parts.count();
          parts.on_right[end] = !parts.on_right[vertex];
          open.push_back(end);
        }
        if (ends.size() != 2 || parts.on_right[ends[0]] == parts.on_right[ends[1]]) {
          bipartite = false;
        }
      }
    }
    parts.bipartite.push_back(bipartite);
  }
  return parts;
}

}  // namespace locis::detail
