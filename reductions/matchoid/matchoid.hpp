// Matchoids: the heaviest set of edges that is independent in a matroid at every vertex.
//
// Graph   That of bmatch/bmatch.hpp, in which each edge has a class.
// Rule    A laminar matroid. A vertex has at most its capacity of edges, and of the edges that
//         start there, at most `per_class` have one class.
// Ratio   Matroids are 1-systems with exact oracles, so the paper gives 2 for any maximal set
//         (Lemma 17) and for BipartiteApprox (Theorem 16).
//
// A system file may put any other matroid at a vertex, and takes the steps of system/system.hpp.
#pragma once

#include <vector>

#include "reductions/model/graph_problem.hpp"

namespace locis::detail {

/// `classes` has the class of each edge of the graph, and `most_edges` the capacity of each vertex.
LocalSystemPtr class_matroids(const Hypergraph& graph, const std::vector<std::uint32_t>& classes,
                              std::uint32_t per_class, const std::vector<std::uint32_t>& most_edges,
                              Stop& stop);

/// Throws Violation if a vertex has too many edges of a class. `rows` has the row of each edge of
/// the solution.
void check_classes(const GraphProblem& problem, const std::vector<std::uint32_t>& rows,
                   const Solution& solution);

}  // namespace locis::detail
