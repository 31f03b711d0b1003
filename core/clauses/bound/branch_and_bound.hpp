// Depth-first branch and bound, which proves small dense formulas, such as random ones and cuts,
// where the cores are too many for core-guided search.
//
// Each node holds a copy of what is left of the formula, so a node costs time linear in that, plus
// its ConflictBound. The depth is at most the number of variables.
#pragma once

#include <memory>

#include "core/clauses/state/clause_table.hpp"
#include "core/forms/wcnf.hpp"
#include "core/run/engine.hpp"

namespace locis::detail {

/// Whether the formula is small enough, in variables, literals and weights.
bool suits_branch_and_bound(const ClauseTable& table);

/// No clause may repeat a variable.
std::unique_ptr<Engine> branch_and_bound(const ClauseTable& table, FormulaIncumbent& incumbent);

}  // namespace locis::detail
