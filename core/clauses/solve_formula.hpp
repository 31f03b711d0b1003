// The MAX-SAT solver: simplifies a formula, and runs the engines that suit it as a portfolio.
#pragma once

#include "core/clauses/incumbent.hpp"
#include "core/support/stop.hpp"

namespace locis::detail {

/// Improves the incumbent until it is settled or the run stops, and does not throw Stopped. With
/// Algorithm::exact it is core-guided search alone. It reads no other option but the seed and the
/// threads. No clause may repeat a variable, and no soft one may be empty or weigh 0.
void solve_formula(const Formula& formula, Incumbent& incumbent, const Options& options,
                   Stop& stop);

}  // namespace locis::detail
