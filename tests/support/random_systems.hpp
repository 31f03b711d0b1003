// Small seeded instances for property tests.
#pragma once

#include "core/packing/packing.hpp"
#include "core/support/random.hpp"
#include "locis/system.hpp"

namespace locis::test {

using detail::Random;

enum class Shape { simple_graph, multigraph, bipartite, forest, hypergraph };

/// Up to 7 vertices and `most_edges` edges, with weights from 1 to `heaviest`.
Hypergraph random_hypergraph(Random& random, Shape shape, unsigned most_edges, Weight heaviest = 1);

/// Any downward-closed family at each vertex, with its true k, and an oracle that returns any
/// set within a factor `alpha` of the best, so that it is not monotone.
System arbitrary_system(Random& random, Hypergraph graph, double alpha = 1);

/// Rows of up to `widest` items with capacities up to `most_capacity`.
detail::Packing random_packing(Random& random, unsigned items, unsigned rows, unsigned widest,
                               unsigned most_capacity = 1, Weight heaviest = 1);

}  // namespace locis::test
