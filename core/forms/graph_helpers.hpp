// Shortcuts for a hypergraph whose edges all have two ends.
#pragma once

#include "locis/hypergraph.hpp"

namespace locis::detail {

inline VertexId other_end(const Hypergraph& graph, EdgeId edge, VertexId end) {
  const VertexId* ends = graph.all_ends().entries().data() + 2 * std::size_t{edge};
  return ends[0] ^ ends[1] ^ end;
}

}  // namespace locis::detail
