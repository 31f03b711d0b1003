#pragma once

#include <algorithm>
#include <cassert>

#include "locis/hypergraph.hpp"

namespace locis::detail {

/// For sums and products of 64-bit weights that must stay exact.
__extension__ using Wide = __int128;

/// The way from a wide upper bound to a Weight. No set weighs more than the cap.
inline Weight capped_bound(Wide bound) {
  assert(bound >= 0);
  return static_cast<Weight>(std::min<Wide>(bound, kMaxTotalWeight));
}

/// Rounds down, not towards 0. The divisor is positive.
template <class Integer>
Integer floor_quotient(Integer dividend, Integer divisor) {
  return divisor == 1 ? dividend : dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

}  // namespace locis::detail
