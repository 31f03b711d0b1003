// The engines on the clause form. Both calls improve the incumbent until it is settled, and throw
// Stopped. No clause may repeat a variable, and no soft one may be empty or weigh 0.
#pragma once

#include "core/forms/wcnf.hpp"
#include "core/run/run.hpp"

namespace locis::detail {

/// Presolves and splits the formula, and lets the engines that suit each component take turns.
void solve_clause_form(const Wcnf& formula, FormulaIncumbent& incumbent, const Run& run,
                       Stop& stop);

/// Core-guided search alone, on the formula as it is.
void solve_by_cores(const Wcnf& formula, FormulaIncumbent& incumbent, const Run& run, Stop& stop);

}  // namespace locis::detail
