// Zero-half cuts (Caprara and Fischetti 1996): half the sum of some inequalities, rounded down.
// They include the odd cycles of the conflict graph and the blossoms of a matching.
//
// The sum must have an odd limit, little slack, and little of the point on its odd coefficients.
// Such sums are found by sparse Gaussian elimination modulo 2, heaviest items first (after Koster,
// Zymolka and Kutschka 2009). A sum that grows past `most_members` is given up, which bounds both
// the cost and the density of the cuts.
#pragma once

#include "core/packing/lp/relaxation.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

/// Appends cuts that the relaxation's point breaks. It sums only the inequalities that have a
/// dual, since they make the bound. The cuts are exact in integers, whatever the point is. Throws
/// Stopped.
void find_zero_half_cuts(const LinearRelaxation& relaxation, std::size_t most_members,
                         Random& random, Inequalities& cuts, Stop& stop,
                         const ProofLog* proof = nullptr);

}  // namespace locis::detail
