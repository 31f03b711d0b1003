#pragma once

#include "core/packing/packing.hpp"

namespace locis::detail {

/// A bound in one pass: each row, widest first, is priced at the weight that its last seat would
/// still earn. With unit weights and capacities, that is a greedy cover by rows. Throws Stopped.
Weight quick_bound(const Packing& packing, Stop& stop);

}  // namespace locis::detail
