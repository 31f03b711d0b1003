// The independent check: core-guided search with CaDiCaL on a system's clause form, with no
// presolve. It serves any system, also one known only by its independence test.
#pragma once

#include "core/support/run.hpp"
#include "locis/system.hpp"

namespace locis::detail {

/// Returns when `best` is proved or the run stops, and does not throw Stopped.
void solve_exact(const System& system, Best& best, const Run& run);

/// The same for the system restricted to these distinct edges, of which `best` speaks. Its cost
/// follows the degrees of their ends, not the size of the system.
void solve_exact(const System& system, EdgeSpan edges, Best& best, const Run& run);

}  // namespace locis::detail
