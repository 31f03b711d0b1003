#pragma once

#include "core/packing/lp/cliques.hpp"
#include "core/packing/lp/inequalities.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

/// Appends maximal cliques on which the point adds up to more than 1. Around each fractional item
/// it searches the 64 heaviest neighbours, within a fixed number of steps. Throws Stopped.
void find_clique_cuts(const Model& model, const Conflicts& conflicts, std::span<const float> point,
                      const DualBound& dual_bound, Random& random, Inequalities& cuts, Stop& stop);

}  // namespace locis::detail
