// The cheapest assignments of a formula.
//
// Those that are listed are ruled out by hard clauses, and an IncrementalFormula looks for the best
// of the rest, until its bound reaches the last of the list. Between those searches, single flips
// fill the list with the cheapest neighbours, so that a hard formula gets a full list too.
#pragma once

#include <functional>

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

/// Sees each assignment that enters the list, so that the checks of a long list count against the
/// time limit. Its exceptions pass through.
using AssignmentCheck = std::function<void(const Valuation& assignment, Cost cost)>;

/// Lists up to `count` assignments, which is at least 1. The algorithm is `automatic` or `exact`.
/// The other arguments are those of `solve_formula`.
RankedAssignments best_assignments(const Wcnf& formula, std::size_t count,
                                   const AssignmentCheck& check, const Options& options, Stop& stop,
                                   std::optional<Valuation> start);

}  // namespace locis::detail
