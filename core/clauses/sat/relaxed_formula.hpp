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

/// The formula may gain variables and clauses, and its weights may change. Members that take a Stop
/// throw Stopped, after which `catch_up` must be the next call.
class RelaxedFormula {
 public:
  /// It keeps a reference to the formula, and holds nothing of it before `catch_up`.
  RelaxedFormula(const Wcnf& formula, std::uint64_t seed, const Stop& stop, LazyClauses lazy);

  /// Gives the solver what it does not have yet.
  void catch_up(Stop& stop);

  /// The solver numbers its own variables among those that the formula gains.
  Literal in_solver(Literal literal) const;
  /// The solver's literal for each soft clause.
  const std::vector<Literal>& goals() const { return goals_; }
  SatSolver& solver() { return solver_; }

  /// SatSolver::solve, under the lazy clauses too. Every model is offered to the incumbent.
  SatAnswer solve(Clause assumptions, FormulaIncumbent& incumbent, Stop& stop, int conflict_limit,
                  Clause preferred = {});

 private:
  std::vector<Literal>& translated(Clause clause);

  const Wcnf& formula_;
  LazyClauses lazy_;
  SatSolver solver_;
  /// The solver's numbers for the variables that came after the first call of `catch_up`.
  std::vector<Variable> later_variables_;
  std::uint32_t hard_count_ = 0;
  std::vector<Literal> goals_;
  Valuation model_;
  std::vector<Literal> clause_;
};

}  // namespace locis::detail
