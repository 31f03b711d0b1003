// The primal-dual search with blossoms (Edmonds 1965), for any capacities and with no gadget.
//
// Each deficient vertex is the root of an alternating tree, and the duals of all trees change at
// one rate. So the search is a sequence of events in time: an edge becomes tight, or a dual falls
// to 0. A tree ends when it augments, and the others keep what they have grown.
#pragma once

#include <span>

#include "core/polynomial/weighted/dual_matching.hpp"
#include "core/run/stop.hpp"
#include "locis/certificate.hpp"

namespace locis::detail {

/// Makes `matching` the heaviest that differs from it only in the edges of `core`, and gives the
/// duals that show it, without their `matching`. Its own duals stay as they were.
///
/// At the start, a matched edge of the core weighs at least the duals of its ends and any other at
/// most, and the duals' bound is at most kMaxTotalWeight. If `stop` ends the search, this still
/// returns a b-matching, and duals that hold on the core.
OddSetCover search_with_blossoms(const Hypergraph& graph, std::span<const EdgeId> core,
                                 DualMatching& matching, Stop& stop);

}  // namespace locis::detail
