// The engines for any system, on the oracle form alone: bounds from local optima, exchange search,
// matroid intersection for matchoids on graphs, and CaDiCaL for small components.
#pragma once

#include "core/run/incumbent.hpp"
#include "core/run/run.hpp"
#include "locis/system.hpp"

namespace locis::detail {

/// Improves the incumbent until it is settled. Throws Stopped.
void solve_oracle_form(const System& system, SetIncumbent& incumbent, const Run& run, Stop& stop);

/// For a matchoid on a graph, the steps that take polynomial time: they prove a bipartite one, and
/// leave any other with the bound of the linear relaxation and a set near it. Any other system is
/// left alone. True if the incumbent is settled. Throws Stopped.
bool solve_as_matchoid(const System& system, SetIncumbent& incumbent, const Run& run, Stop& stop);

}  // namespace locis::detail
