// A b-matching with duals: the state that the steps of weighted matching hand to each other.
#pragma once

#include <cstdint>
#include <vector>

#include "locis/hypergraph.hpp"

namespace locis::detail {

struct DualMatching {
  /// Of each edge.
  std::vector<std::uint8_t> matched;
  /// The capacity that each vertex has left.
  std::vector<std::uint32_t> spare;
  /// Of the vertices, in halves of a weight. None is negative.
  std::vector<Weight> duals;

  /// Its vertex keeps the matching from being proved the heaviest.
  bool is_deficient(VertexId vertex) const { return spare[vertex] > 0 && duals[vertex] > 0; }
};

/// By how many halves the edge weighs more than the duals of its ends.
inline Weight gain_over(const std::vector<Weight>& duals, const Hypergraph& graph, EdgeId edge) {
  const VertexId* const ends = &graph.all_ends().entries()[2 * std::size_t{edge}];
  return 2 * graph.weight(edge) - duals[ends[0]] - duals[ends[1]];
}

}  // namespace locis::detail
