// A formula inside a SAT solver, with one literal for each soft clause that switches it on.
#pragma once

#include <functional>
#include <vector>

#include "core/clauses/sat/goals.hpp"
#include "core/clauses/sat/sat_solver.hpp"
#include "core/forms/wcnf.hpp"

namespace locis::detail {

/// Hard clauses that are too many to list. It appends some that the model breaks, if there are
/// any, and then changes the model into one that is acceptable. Throws Stopped.
using LazyClauses = std::function<void(Valuation& model, Lists<Literal>& broken, Stop& stop)>;

class RelaxedFormula {
 public:
  /// The formula has no empty soft clause and no weight of 0. Throws Stopped.
  RelaxedFormula(const Wcnf& formula, FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop,
                 LazyClauses lazy = nullptr);

  /// Parallel to the formula's soft clauses.
  const std::vector<Goal>& goals() const { return goals_; }
  SatSolver& solver() { return solver_; }

  /// SatSolver::solve, under the lazy clauses too. Every model is offered to the incumbent.
  SatAnswer solve(Clause assumptions, Stop& stop, int conflict_limit = SatSolver::kNoConflictLimit);

 private:
  const Wcnf& formula_;
  FormulaIncumbent& incumbent_;
  LazyClauses lazy_;
  SatSolver solver_;
  std::vector<Goal> goals_;
  Valuation model_;
};

}  // namespace locis::detail
