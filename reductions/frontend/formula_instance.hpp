#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/forms/wcnf.hpp"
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
};

/// What the input holds, before any clause is dropped.
struct FormulaTotals {
  /// The length of an assignment.
  Variable variable_count = 0;
  std::uint32_t hard_count = 0;
  Cost soft_weight = 0;
};

/// An instance whose answer is an assignment.
class FormulaInstance : public Instance {
 public:
  /// Stands in an assignment for a variable that was given no value.
  static constexpr char kUnset = '?';

  virtual const ReducedFormula& reduced() const = 0;
  virtual const FormulaTotals& totals() const = 0;

  /// A 0 or 1 for each of the input's variables.
  std::string lift(const Valuation& assignment) const;
  /// Checks any assignment, ours or not, against the input as it was read, and returns its cost.
  /// Throws Violation.
  virtual Cost verify(std::string_view assignment) const = 0;

  /// Throws Error for an algorithm of the paper if there are hard clauses.
  Answer solve(const Options& options, const Start& start, Stop& stop) const final;

 private:
  /// The false soft clauses of an assignment that passed its check, if the answer is to list them.
  virtual std::optional<std::vector<Assignment::Clause>> clauses_to_list(
      std::string_view assignment) const = 0;

  std::variant<const SystemInstance*, const FormulaInstance*> form() const final { return this; }
};

}  // namespace locis::detail
