// The heaviest b-matching of a bipartite graph, by the Hungarian method (Kuhn 1955) with
// Dijkstra's algorithm (Edmonds and Karp 1972).
//
// Each vertex has a price. A matched edge weighs at least the prices of its ends, an unmatched one
// at most, and a vertex with spare capacity costs nothing. The vertices of one side join one at a
// time; each search ends at the nearest way to gain an edge, so most stay local.
#pragma once

#include <vector>

#include "core/matching/b_matching.hpp"
#include "core/system/parts.hpp"

namespace locis::detail {

/// Makes an empty matching the heaviest, and returns the prices that confirm it. All parts are
/// bipartite. Throws Stopped, and leaves a valid matching.
std::vector<Weight> match_heaviest(BMatching& matching, const Parts& parts, Stop& stop);

}  // namespace locis::detail
