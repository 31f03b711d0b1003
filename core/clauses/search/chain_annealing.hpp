// Simulated annealing among the assignments that satisfy the hard clauses, by the moves of a
// ChainState. It suits encodings of choices, such as a slot for each exam, in which one change
// takes many flips.
#pragma once

#include <memory>

#include "core/clauses/state/clause_table.hpp"
#include "core/clauses/state/short_clauses.hpp"
#include "core/run/engine.hpp"

namespace locis::detail {

/// For a simplified formula whose incumbent has an assignment. Throws Stopped.
std::unique_ptr<Engine> chain_annealing(const ClauseTable& table, const ShortClauses& short_clauses,
                                        FormulaIncumbent& incumbent, std::uint64_t seed,
                                        Stop& stop);

}  // namespace locis::detail
