// A large b-matching in linear time, after Karp and Sipser, "Maximum matchings in sparse random
// graphs" (1981). A vertex with room for all its remaining edges takes them, which never loses the
// optimum. Where there is none, a vertex with few edges to spare takes its least contested one.
#pragma once

#include "core/polynomial/b_matching.hpp"

namespace locis::detail {

/// Makes an empty matching maximal. Throws Stopped, and leaves a valid matching.
void match_greedily(BMatching& matching, Stop& stop);

}  // namespace locis::detail
