// A bound from many overlapping cores, most of which unit propagation alone finds.
//
// One pass assumes the goals in turn, and each that fails gives a core for the cost of its reasons.
// The first passes split the weights among the cores (Ansótegui, Bonet and Levy 2009). Then the
// cores are rows of a packing of the goals, as in MaxHS (Davies and Bacchus 2013), whose LP gives
// the bound, and whose point gives the order in which a pass finds violated cores.
#pragma once

#include <memory>

#include "core/clauses/state/short_clauses.hpp"
#include "core/run/engine.hpp"

namespace locis::detail {

/// For a simplified formula. Throws Stopped.
std::unique_ptr<Engine> core_lp(const Wcnf& formula, const ShortClauses& short_clauses,
                                FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop);

}  // namespace locis::detail
