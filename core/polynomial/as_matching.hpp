// Solves exactly what is a b-matching in disguise.
//
// Each function returns whether it has settled the incumbent. It turns anything else down in linear
// time. It throws Stopped if the run ends first; the incumbent then has what was reached.
#pragma once

#include "core/forms/packing.hpp"
#include "core/run/incumbent.hpp"
#include "core/run/run.hpp"

namespace locis::detail {

/// For a graph in which the rows of each vertex are one capacity for all its edges.
bool solve_as_matching(const System& system, SetIncumbent& incumbent, const Run& run, Stop& stop);

/// For a packing with each item in at most two rows. A certificate, if wanted, is given only where
/// it has `row_vertices`, and weights on its rows confirm the optimum. Only this one gives a proof.
bool solve_as_matching(const Packing& packing, SetIncumbent& incumbent, const Run& run, Stop& stop);

}  // namespace locis::detail
