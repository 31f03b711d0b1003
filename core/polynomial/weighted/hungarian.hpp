// The heaviest fractional b-matching, by the Hungarian method (Kuhn 1955) with Dijkstra's algorithm
// (Edmonds and Karp 1972).
//
// A vertex bids for its edges, and sells them to its neighbours. In a bipartite component only one
// side bids, and the result is whole. Elsewhere each edge is sold in both directions, half in each.
// The bidders join one at a time; each search ends at the nearest way to gain an edge, so most stay
// local.
#pragma once

#include <cstdint>
#include <vector>

#include "core/forms/searching_side.hpp"
#include "core/run/stop.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

struct FractionalMatching {
  /// Of each edge: 0, 1 or 2.
  std::vector<std::uint8_t> halves;
  /// Of the vertices, in halves of a weight. They are even in a bipartite component.
  std::vector<Weight> duals;
  bool is_optimal = true;
};

/// Vertices that are not among the `bidders` only sell. Once long searches have settled `patience`
/// nodes, it gives up on all but the shortest. Then, or if `stop` ends it, the matching is still
/// within the capacities, and the duals give a bound.
FractionalMatching match_fractionally(const Hypergraph& graph,
                                      const std::vector<std::uint32_t>& capacities,
                                      const SearchingSide& bidders, std::uint64_t patience,
                                      Stop& stop);

}  // namespace locis::detail
