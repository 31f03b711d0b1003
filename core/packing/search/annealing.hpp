#pragma once

#include "core/packing/state/component.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

/// Temperatures, in typical weights of an item.
struct Cooling {
  double hottest;
  double coldest;
};

/// One run of the Annealer from `start`, for about `work`, which returns where it ended even if it
/// is stopped. A solution on the way that beats the incumbent is crossed with it. With a root LP,
/// items of high reduced cost are left out, and those that the relaxation uses are offered more
/// often.
std::vector<Item> anneal(Component& component, const LinearRelaxation* root, ItemSpan start,
                         Cooling cooling, std::uint64_t work, Random& random, Stop& stop);

}  // namespace locis::detail
