// The reduction of a formula that gains clauses from call to call.
#pragma once

#include <string>
#include <vector>

#include "core/incremental_formula.hpp"
#include "core/support/index_sets.hpp"
#include "reductions/model/formula_data.hpp"

namespace locis::detail {

struct AtMost {
  std::vector<Literal> literals;
  std::uint64_t count = 0;
};

/// The core's variables are numbered as they first occur, so that those of an encoding never take a
/// number that the caller may use later.
class GrowingReduction {
 public:
  /// Takes in the clauses and constraints that are new. Throws Stopped, and can then go on.
  void catch_up(const FormulaData& problem, std::span<const AtMost> constraints, Stop& stop);
  /// One weight for each soft clause of the problem.
  void set_weights(std::span<const Cost> weights);
  std::vector<Literal> lower(Clause literals);
  /// A 0 or 1 for each of so many variables of the problem.
  std::string lift(const Valuation& assignment, Variable variable_count) const;

  IncrementalFormula core;

 private:
  void add_clause(Clause literals, bool is_hard);

  std::vector<Variable> core_variables_;  // 0 for a variable that has not occurred
  Marks present_;
  std::uint32_t clause_count_ = 0;
  std::size_t constraint_count_ = 0;
  std::vector<std::uint32_t> core_soft_clauses_;  // kNone for a tautology
};

}  // namespace locis::detail
