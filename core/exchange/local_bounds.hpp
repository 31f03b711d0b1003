// Upper bounds from the local oracles alone, for any system: a few calls at each vertex.
#pragma once

#include <vector>

#include "core/system/parts.hpp"
#include "locis/system.hpp"

namespace locis::detail {

/// A bound for each part. Throws Stopped.
std::vector<Weight> local_bounds(const System& system, const Parts& parts, Stop& stop);

}  // namespace locis::detail
