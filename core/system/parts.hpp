// The connected components of a hypergraph, and the two sides of those that are bipartite graphs.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/support/stop.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

struct Parts {
  /// The part of each vertex; kNone for a vertex without edges.
  std::vector<std::uint32_t> of_vertex;
  /// For each vertex. In a bipartite part, every edge has one end on the right.
  std::vector<bool> on_right;
  /// For each part.
  std::vector<bool> bipartite;

  std::uint32_t count() const { return static_cast<std::uint32_t>(bipartite.size()); }
  bool all_bipartite() const {
    return std::find(bipartite.begin(), bipartite.end(), false) == bipartite.end();
  }
};

/// Throws Stopped.
Parts parts_of(const Hypergraph& graph, Stop& stop);

}  // namespace locis::detail
