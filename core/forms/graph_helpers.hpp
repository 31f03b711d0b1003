// Shortcuts for a hypergraph whose edges all have two ends.
#pragma once

#include <cassert>

#include "locis/hypergraph.hpp"

namespace locis::detail {

inline VertexId other_end(const Hypergraph& graph, EdgeId edge, VertexId end) {
  assert(graph.is_graph());
  const VertexId* ends = graph.all_ends().entries().data() + 2 * std::size_t{edge};
  return ends[0] ^ ends[1] ^ end;
}

/// Before a loop over the edges whose branches would keep its cache misses from overlapping.
inline void prefetch_ends(const Hypergraph& graph, std::span<const EdgeId> edges) {
  const VertexId* const ends = graph.all_ends().entries().data();
  for (const EdgeId edge : edges) __builtin_prefetch(ends + 2 * std::size_t{edge});
}

}  // namespace locis::detail
