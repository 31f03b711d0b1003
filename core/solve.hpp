#pragma once

#include "core/forms/pair_form.hpp"
#include "core/run/stop.hpp"
#include "locis/solve.hpp"

namespace locis::detail {

/// `locis::solve` under a Stop that is already running, so that reading counts against the limit.
/// `pairs` is the pair form of the system, if it has one.
Result solve(const System& system, const Options& options, Stop& stop,
             const PairForm* pairs = nullptr);

}  // namespace locis::detail
