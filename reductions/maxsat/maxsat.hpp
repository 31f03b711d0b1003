// MAX-SAT: satisfy the hard clauses, and the most weight of the soft ones.
//
// Graph   In the paper, a vertex for each variable and each clause, and an edge for each literal.
// Rule    A clause has at most one edge. The edges of a variable are all positive or all negative,
//         so the chosen edges are an assignment with a true literal for each clause that it
//         satisfies.
// Ratio   The graph is bipartite, the oracles are exact, and the clauses are 1-systems.
//         BipartiteApprox therefore gives 2 (Theorem 16).
//
// core/paper/clause_system.hpp builds that system, for the start and the ratio. Hard clauses are
// not downward closed, so the search itself works on the clauses, and this folder only tidies them.
#pragma once

#include <string_view>

#include "core/clauses/sat/conflict.hpp"
#include "core/solve_formula.hpp"
#include "core/support/index_sets.hpp"
#include "locis/front_ends.hpp"
#include "reductions/model/formula_data.hpp"
#include "reductions/model/instance.hpp"

namespace locis::detail {

/// Without repeated literals, tautologies, empty or weightless soft clauses, and gaps between the
/// variables' numbers.
struct ReducedFormula {
  Wcnf formula;
  /// The weight of the empty soft clauses.
  Cost fixed_cost = 0;
  /// The input's number for each variable, in ascending order; entry 0 is unused.
  std::vector<Variable> names;
  /// The input's hard clauses that always hold, in ascending order.
  std::vector<std::uint32_t> hard_tautologies = {};
};

ReducedFormula reduce(const FormulaData& problem, const Source& source);

/// Leaves each literal once, and returns whether the clause is a tautology. `present` has room for
/// the slots of all literals.
bool remove_repeats(std::vector<Literal>& clause, Marks& present);

/// The false soft clauses of an assignment, in ascending order. It may be longer than the formula
/// needs. Throws Violation.
std::vector<std::uint32_t> verify(const FormulaData& problem, std::string_view assignment);

/// All of an answer but for the values of the variables. `fixed_cost` is the weight of the soft
/// clauses that were left out of `formula` as always false, and `soft_weight` that of all of them.
Answer answer_of(const FormulaResult& result, const Wcnf& formula, Cost fixed_cost,
                 Cost soft_weight, int weight_places);

/// An instance whose answer is an assignment.
class FormulaInstance final : public Instance {
 public:
  /// Stands in an assignment for a variable that was given no value.
  static constexpr char kUnset = '?';

  FormulaInstance(FormulaData formula, const MaxsatSettings& settings, const Source& source);

  std::string problem() const override { return "maxsat"; }
  WeightScale weight_scale() const override { return {problem_.weight_places}; }
  const FormulaData& stated() const { return problem_; }
  const ReducedFormula& reduced() const { return reduced_; }

  /// A 0 or 1 for each of the input's variables.
  std::string lift(const Valuation& assignment) const;
  /// Checks any assignment, ours or not, against the input as it was read, and returns its cost.
  /// Throws Violation.
  Cost verify(std::string_view assignment) const;

  /// Throws Error for an algorithm of the paper if there are hard clauses.
  Answer solve(const Options& options, const Start& start, Stop& stop) const override;

 private:
  void refuse_what_does_not_apply(const Options& options) const;
  Valuation lower(const std::string& values) const;
  std::string checked_lift(const Valuation& assignment, Cost cost) const;
  std::vector<Assignment::Clause> false_clauses(std::string_view assignment) const;
  Assignment::Conflict lift(const ClauseConflict& conflict) const;
  std::variant<const SystemInstance*, const FormulaInstance*> form() const override { return this; }

  FormulaData problem_;
  MaxsatSettings settings_;
  ReducedFormula reduced_;
};

}  // namespace locis::detail
