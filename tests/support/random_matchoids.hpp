#pragma once

#include "tests/support/random_systems.hpp"

namespace locis::test {

enum class LocalType { laminar, graphic, transversal, linear, explicit_sets };

/// A random local system of one of these types at each vertex, with loops and parallel elements.
System listed_system(Random& random, Hypergraph graph, const std::vector<LocalType>& types);
System random_matchoid(Random& random, Hypergraph graph);

/// A `varied_hypergraph` with capacities, matroids, explicit sets or arbitrary systems.
System varied_system(Random& random, unsigned most_edges);

/// One to three edges for each vertex. With `two_sided`, each joins an even vertex and an odd one.
Hypergraph sparse_graph(Random& random, VertexId vertices, bool two_sided, Weight heaviest);

}  // namespace locis::test
