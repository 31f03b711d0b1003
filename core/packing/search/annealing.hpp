#pragma once

#include "core/packing/state/component.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

enum class Heating : bool {
  /// Hot enough to leave the start behind.
  melt,
  /// Only the coldest part of a run.
  polish
};

/// One run of simulated annealing from `start`, for about `work`, which returns where it ended even
/// if it is stopped. Solutions on the way are crossed with the incumbent. The root LP, if there is
/// one, decides which items are offered a place, and how often.
std::vector<Item> anneal(Component& component, const LinearRelaxation* root, ItemSpan start,
                         Heating heating, std::uint64_t work, Random& random, Stop& stop);

}  // namespace locis::detail
