#pragma once

#include "core/forms/packing.hpp"
#include "core/proof/proof_log.hpp"

namespace locis::detail {

/// A bound in one pass: each row, widest first, takes as its dual the weight that is left
/// of the last item that fits in it. With unit weights and capacities, that is a greedy cover by
/// rows. Throws Stopped.
Weight quick_bound(const Packing& packing, Stop& stop, ProofLog* proof = nullptr);

}  // namespace locis::detail
