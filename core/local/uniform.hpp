#pragma once

#include "locis/local_system.hpp"

namespace locis::detail {

/// Whether `uniform_system` made this local system, so that it limits only the number of edges.
bool is_uniform(const LocalSystem& local);

}  // namespace locis::detail
