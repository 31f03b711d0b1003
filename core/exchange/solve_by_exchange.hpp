// The engine for any system, on the oracle form alone. Part by part, it has bounds from local
// optima, exchange search, matroid intersection for matchoids on graphs, and CaDiCaL for what is
// small. Search and proof take turns of doubling work.
#pragma once

#include "core/support/run.hpp"
#include "locis/system.hpp"

namespace locis::detail {

/// Returns when `best` is proved, and else throws Stopped.
void solve_by_exchange(const System& system, Best& best, const Run& run);

/// For a matchoid on a graph, the steps that take polynomial time: they prove a bipartite one, and
/// leave any other with the bound of the linear relaxation and a set near it. Any other system is
/// left alone. True if `best` is proved. Throws Stopped.
bool solve_as_matchoid(const System& system, Best& best, const Run& run);

}  // namespace locis::detail
