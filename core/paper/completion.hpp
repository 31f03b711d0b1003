#pragma once

#include <vector>

#include "core/paper/instance.hpp"

namespace locis::detail {

/// Extends an independent set until it is maximal: heavy edges first, and among equals those at
/// low vertices of the order, which have the fewest alternatives. Throws Stopped.
void complete(const PaperInstance& instance, std::vector<EdgeId>& chosen);

}  // namespace locis::detail
