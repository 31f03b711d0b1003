#pragma once

#include "core/run/stop.hpp"
#include "locis/solve.hpp"

namespace locis::detail {

/// `locis::solve` under a Stop that is already running, so that reading counts against the limit.
Result solve(const System& system, const Options& options, Stop& stop);

}  // namespace locis::detail
