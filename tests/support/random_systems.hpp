// Small seeded instances for property tests.
#pragma once

#include "core/forms/packing.hpp"
#include "core/support/random.hpp"
#include "locis/system.hpp"

namespace locis::test {

using detail::Random;

enum class Shape { simple_graph, multigraph, bipartite, forest, hypergraph };

/// As `heaviest`: the weights add up to nearly kMaxTotalWeight.
inline constexpr Weight kNearTheLimit = -1;

inline constexpr VertexId kMostVertices = 7;

/// Up to kMostVertices vertices and `most_edges` edges, with weights from 1 to `heaviest`.
Hypergraph random_hypergraph(Random& random, Shape shape, unsigned most_edges, Weight heaviest = 1);

/// Of any shape, with unit, small or huge weights, and at times with up to 150 ends for an edge.
Hypergraph varied_hypergraph(Random& random, unsigned most_edges);
/// The same edges, most of them with many further ends of their own.
Hypergraph widened(Random& random, const Hypergraph& graph);

/// Whether `widened` added it. Among so many random rules, one would forbid every edge.
inline bool is_own_end(const Hypergraph& graph, VertexId vertex) {
  return vertex >= kMostVertices && graph.edges_at(vertex).size() == 1;
}

/// Any downward-closed family at each vertex, with its true k, and an oracle that returns any
/// set within a factor `alpha` of the best, so that it is not monotone.
System arbitrary_system(Random& random, Hypergraph graph, double alpha = 1);

/// Rows of up to `widest` items with capacities up to `most_capacity`.
detail::Packing random_packing(Random& random, unsigned items, unsigned rows, unsigned widest,
                               unsigned most_capacity = 1, Weight heaviest = 1);

}  // namespace locis::test
