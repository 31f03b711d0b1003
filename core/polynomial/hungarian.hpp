// The heaviest b-matching of a bipartite graph, by the Hungarian method (Kuhn 1955) with
// Dijkstra's algorithm (Edmonds and Karp 1972).
//
// Each vertex has a dual. A matched edge weighs at least the duals of its ends, an unmatched one
// at most, and that of a vertex with spare capacity is 0. The vertices of one side join one at a
// time; each search ends at the nearest way to gain an edge, so most stay local.
#pragma once

#include <vector>

#include "core/forms/components.hpp"
#include "core/polynomial/b_matching.hpp"

namespace locis::detail {

/// Makes an empty matching the heaviest, and returns the duals that confirm it. All components are
/// bipartite. Throws Stopped, and leaves a valid matching.
std::vector<Weight> match_heaviest(BMatching& matching, const Bipartition& components, Stop& stop);

}  // namespace locis::detail
