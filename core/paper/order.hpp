// Vertex orders and their width (Definitions 6 and 19).
#pragma once

#include <vector>

#include "core/run/stop.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

struct VertexOrder {
  /// From the lowest vertex to the highest.
  std::vector<VertexId> vertices;
  /// The inverse of `vertices`.
  std::vector<std::uint32_t> rank;
  /// The most upward edges at one vertex: gamma.
  std::uint32_t width = 0;
};

/// The order of least width over the edges that are not `removed` (Matula and Beck 1983), in
/// linear time. Repeated hyperedges count as often as they occur. `removed` may be
/// empty. Throws Stopped.
VertexOrder smallest_last_order(const Hypergraph& graph, const std::vector<bool>& removed,
                                Stop& stop);

/// A caller's order. Throws Error unless it names every vertex once.
VertexOrder given_order(const Hypergraph& graph, std::vector<VertexId> vertices,
                        const std::vector<bool>& removed, Stop& stop);

/// The end for which the edge is a downward edge.
inline VertexId highest_end(const Hypergraph& graph, const VertexOrder& order, EdgeId edge) {
  VertexId highest = graph.ends(edge).front();
  for (const VertexId end : graph.ends(edge)) {
    if (order.rank[end] > order.rank[highest]) highest = end;
  }
  return highest;
}

}  // namespace locis::detail
