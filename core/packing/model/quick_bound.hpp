#pragma once

#include "core/forms/packing.hpp"

namespace locis::detail {

/// A bound in one pass: each row, widest first, takes as its dual the weight that is left
/// of the last item that fits in it. With unit weights and capacities, that is a greedy cover by
/// rows. Throws Stopped.
Weight quick_bound(const Packing& packing, Stop& stop);

}  // namespace locis::detail
