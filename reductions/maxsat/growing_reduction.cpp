#include "reductions/maxsat/growing_reduction.hpp"

#include <algorithm>

#include "core/forms/cardinality.hpp"
#include "reductions/maxsat/maxsat.hpp"

namespace locis::detail {

void GrowingReduction::catch_up(const FormulaData& problem, std::span<const AtMost> constraints,
                                Stop& stop) {
  for (; clause_count_ < problem.clauses.size(); ++clause_count_) {
    stop.check(4 + 5 * problem.clauses[clause_count_].size());
    add_clause(problem.clauses[clause_count_],
               problem.weights[clause_count_] == FormulaData::kHard);
  }
  for (; constraint_count_ < constraints.size(); ++constraint_count_) {
    const auto& [literals, count] = constraints[constraint_count_];
    stop.check(20 * literals.size());
    // Half an encoding would stay in the formula for good.
    Stop never;
    if (count < literals.size())
      add_at_most(core.formula(), lower(literals), static_cast<std::uint32_t>(count), never);
  }
}

void GrowingReduction::add_clause(Clause literals, bool is_hard) {
  Wcnf& formula = core.formula();
  std::vector<Literal> clause = lower(literals);
  if (present_.size() < formula.slot_count())
    present_ = Marks(2 * std::size_t{formula.slot_count()});
  const bool is_tautology = remove_repeats(clause, present_);
  if (!is_hard) core_soft_clauses_.push_back(is_tautology ? kNone : formula.soft.size());
  if (is_tautology) return;
  if (is_hard) return formula.hard.add(clause);
  if (clause.empty()) {
    // The core takes no empty soft clause, so a variable that is always false stands in.
    clause.push_back(formula.new_variable());
    formula.hard.add({-clause[0]});
  }
  formula.add_soft(clause, 0);
}

void GrowingReduction::set_weights(std::span<const Cost> weights) {
  for (std::size_t clause = 0; clause < weights.size(); ++clause) {
    if (core_soft_clauses_[clause] != kNone)
      core.formula().weights[core_soft_clauses_[clause]] = weights[clause];
  }
}

std::vector<Literal> GrowingReduction::lower(Clause literals) {
  std::vector<Literal> lowered;
  lowered.reserve(literals.size());
  for (const Literal literal : literals) {
    if (variable_of(literal) >= core_variables_.size())
      core_variables_.resize(variable_of(literal) + 1, 0);
    Variable& variable = core_variables_[variable_of(literal)];
    if (variable == 0) variable = variable_of(core.formula().new_variable());
    lowered.push_back(literal_of(variable, literal > 0));
  }
  return lowered;
}

std::string GrowingReduction::lift(const Valuation& assignment, Variable variable_count) const {
  std::string values(variable_count, '0');
  for (Variable name = 1; name < core_variables_.size(); ++name) {
    if (core_variables_[name] != 0 && assignment[core_variables_[name]] != 0)
      values[name - 1] = '1';
  }
  return values;
}

}  // namespace locis::detail
