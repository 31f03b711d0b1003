// A bound for edges of mixed sizes: each shares its weight equally among its ends. What a vertex
// can then hold is a sum of local optima over the edges up to each size, in at most 16 oracle
// calls.
#pragma once

#include <vector>

#include "core/forms/components.hpp"
#include "locis/system.hpp"

namespace locis::detail {

/// A bound for each component. Throws Stopped.
std::vector<Weight> share_bounds(const System& system, const Components& components, Stop& stop);

}  // namespace locis::detail
