// From halves of edges to whole ones, and from there to a maximal b-matching.
#pragma once

#include "core/polynomial/weighted/dual_matching.hpp"
#include "core/polynomial/weighted/hungarian.hpp"

namespace locis::detail {

/// Makes a matching that is not optimal agree with its duals: it then holds each edge that weighs
/// more than the duals of its ends, and none that weighs less. Some duals rise.
void make_complementary(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                        FractionalMatching& fractional);

/// Takes every other half edge along trails. Only the start of an odd closed trail loses an edge.
DualMatching round_halves(const Hypergraph& graph, std::vector<std::uint32_t> capacities,
                          const FractionalMatching& fractional);

/// The matched edges, and at each vertex with spare capacity the heaviest others that fit.
std::vector<EdgeId> completed_edges(const Hypergraph& graph, const DualMatching& matching);

}  // namespace locis::detail
