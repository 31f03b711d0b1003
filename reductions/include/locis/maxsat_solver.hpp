// MAX-SAT in a loop: solve, add clauses or change weights, and solve again.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "locis/answer.hpp"
#include "locis/problem.hpp"
#include "locis/solve.hpp"

namespace locis {

namespace detail {
class GrowingFormula;
}

/// A formula that keeps what the solver has learnt about it from one call of `solve` to the next.
/// Literals and weights are those of Formula.
///
///   locis::MaxsatSolver solver;
///   solver.add_hard({-1, -2});
///   const auto first = solver.add_soft({1}, 3);
///   solver.add_soft({2}, 2);
///   solver.solve().assignment->cost;  // 2
///   solver.set_weight(first, 1);
///   solver.solve().assignment->cost;  // 1
///
/// A call with a bad argument throws Error and changes nothing. So does a call that comes while
/// another one is at work, from a second thread or from `Options::on_progress`.
class MaxsatSolver {
 public:
  /// A soft clause's number. The hard and soft clauses count together from 1, in the order in which
  /// they were added.
  using Handle = std::uint64_t;

  /// Begins with the clauses of the formula.
  explicit MaxsatSolver(const Formula& formula = {});
  /// Every call on a solver that was moved from throws Error.
  MaxsatSolver(MaxsatSolver&& other) noexcept;
  MaxsatSolver& operator=(MaxsatSolver&& other) noexcept;
  ~MaxsatSolver();

  void add_hard(const std::vector<int>& literals);
  Handle add_soft(const std::vector<int>& literals, Number weight = 1);
  /// The weight 0 switches the clause off.
  void set_weight(Handle handle, Number weight);
  /// A hard constraint: at most `count` of the literals are true. No variable may occur twice. The
  /// variables that encode the constraint are the solver's own, and take none of the caller's
  /// numbers.
  void add_at_most(const std::vector<int>& literals, std::uint64_t count);

  /// The cheapest assignment in which the assumptions are true. They count for this call alone, and
  /// so do the status and the bound. The time limit counts from now. The algorithm must be
  /// `automatic` or `exact`, and the first call's seed stays that of the SAT solver that is kept.
  Answer solve(const std::vector<int>& assumptions = {}, const Options& options = {});

 private:
  detail::GrowingFormula& formula();

  std::unique_ptr<detail::GrowingFormula> formula_;
};

}  // namespace locis
