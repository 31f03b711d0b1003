// Subpackings that are small enough to solve again while the rest of a solution stays.
#pragma once

#include <vector>

#include "core/packing/lp/relaxation.hpp"
#include "core/packing/model/subpacking.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

struct Neighbourhood {
  /// The items of the solution that stay.
  std::vector<Item> kept;
  /// The others, with the items that fit beside `kept`.
  Subpacking open;
};

/// Frees items of the solution, spreading from a random one through their rivals, until about
/// `size` items are open. It opens only promising rivals. Throws Stopped.
Neighbourhood region_of(const Model& model, ItemSpan solution, const LinearRelaxation* root,
                        std::size_t size, Random& random, Stop& stop);

/// Opens the items that some of the solutions have, and keeps those that all have. Throws Stopped.
Neighbourhood union_of(const Model& model, const std::vector<std::vector<Item>>& solutions,
                       Stop& stop);

}  // namespace locis::detail
