// Splitting a problem into independent components, in linear time. Everything here throws Stopped.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/run/stop.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

/// Two items are connected if they share a row. In a hypergraph, the items are the edges and the
/// rows are the vertices.
struct Components {
  /// Those of each component, in breadth-first order, which keeps neighbours close in memory.
  Lists<std::uint32_t> items;
  /// The component of each row; kNone for one without items.
  std::vector<std::uint32_t> of_row;

  std::uint32_t count() const { return items.size(); }
};

/// `rows_of` is the transpose of `rows`.
Components connected_components(const Lists<std::uint32_t>& rows,
                                const Lists<std::uint32_t>& rows_of, Stop& stop);

/// The components of a hypergraph, and the two sides of those that are bipartite graphs.
struct Bipartition : Components {
  Bipartition(const Hypergraph& graph, Stop& stop);

  bool all_bipartite() const {
    return std::find(bipartite.begin(), bipartite.end(), false) == bipartite.end();
  }

  /// For each vertex. In a bipartite component, every edge has one end on the right.
  std::vector<bool> on_right;
  /// For each component.
  std::vector<bool> bipartite;
};

}  // namespace locis::detail
