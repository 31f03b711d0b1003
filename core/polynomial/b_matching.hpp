// A b-matching in the making: the state that the matching algorithms share.
#pragma once

#include <cstdint>
#include <vector>

#include "core/forms/graph_helpers.hpp"
#include "core/run/incumbent.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

struct BMatching {
  /// Starts empty. Every edge of `graph` has two ends.
  BMatching(const Hypergraph& of, std::vector<std::uint32_t> capacities)
      : graph(of), spare(std::move(capacities)), matched(of.edge_count(), 0) {}

  /// Matches an edge whose ends both have capacity to spare.
  void add(EdgeId edge, VertexId one_end, VertexId other) {
    matched[edge] = 1;
    --spare[one_end];
    --spare[other];
  }

  void offer_to(SetIncumbent& incumbent) const {
    std::vector<EdgeId> edges;
    for (EdgeId edge = 0; edge < matched.size(); ++edge) {
      if (matched[edge] != 0) edges.push_back(edge);
    }
    const Weight value = graph.weight_of(edges);
    incumbent.offer(std::move(edges), value);
  }

  const Hypergraph& graph;
  /// The capacity that each vertex has left.
  std::vector<std::uint32_t> spare;
  std::vector<std::uint8_t> matched;
};

}  // namespace locis::detail
