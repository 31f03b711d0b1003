// The largest b-matching of any graph, by augmenting trails with blossoms (Edmonds 1965; for
// capacities, Gabow, "An efficient reduction technique for degree-constrained subgraph and
// bidirected network flow problems", 1983). It works on the graph itself, with no gadget.
//
// All vertices with spare capacity grow alternating trees at once. A round augments between as
// many pairs of trees as meet, and only those trees are grown again. A round takes near-linear
// time and, but for the last, gains an edge.
#pragma once

#include "core/polynomial/b_matching.hpp"
#include "locis/certificate.hpp"

namespace locis::detail {

/// Enlarges the matching to the maximum, which the pair confirms. Throws Stopped, and leaves a
/// valid matching.
TuttePair augment_to_maximum(BMatching& matching, Stop& stop);

}  // namespace locis::detail
