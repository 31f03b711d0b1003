#pragma once

#include "core/forms/packing.hpp"
#include "core/run/incumbent.hpp"
#include "core/run/run.hpp"

namespace locis::detail {

/// Improves the incumbent until it is settled. Throws Stopped.
void solve_packing(const Packing& packing, SetIncumbent& incumbent, const Run& run, Stop& stop);

}  // namespace locis::detail
