// The cheapest assignments of a formula. Each one that is found is ruled out by a hard clause, and
// an IncrementalFormula then looks for the next.
#pragma once

#include "core/solve_formula.hpp"

namespace locis::detail {

struct RankedAssignments {
  struct Entry {
    Cost cost = 0;
    Valuation assignment;
  };

  /// As from `solve_formula`. Its assignment is the first of the list.
  FormulaResult best;
  /// Different assignments, the cheapest first.
  std::vector<Entry> list;
  /// No other assignment costs less than the last of the list, and a list that is shorter than
  /// was asked for has every assignment.
  bool is_proved = false;
};

/// Lists up to `count` assignments, which is at least 1. The algorithm is `automatic` or `exact`.
/// The other arguments are those of `solve_formula`.
RankedAssignments best_assignments(const Wcnf& formula, std::size_t count, const Options& options,
                                   Stop& stop, std::optional<Valuation> start);

}  // namespace locis::detail
