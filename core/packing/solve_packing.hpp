#pragma once

#include "core/packing/packing.hpp"
#include "core/support/run.hpp"

namespace locis::detail {

/// Improves `best` until it is proved or the run is stopped. May throw Stopped.
void solve_packing(const Packing& packing, Best& best, const Run& run);

}  // namespace locis::detail
