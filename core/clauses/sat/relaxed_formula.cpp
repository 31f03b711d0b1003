#include "core/clauses/sat/relaxed_formula.hpp"

#include <utility>

namespace locis::detail {

RelaxedFormula::RelaxedFormula(const Wcnf& formula, std::uint64_t seed, const Stop& stop,
                               LazyClauses lazy)
    : formula_(formula), lazy_(std::move(lazy)), solver_(formula.literal_count(), seed, stop) {}

void RelaxedFormula::catch_up(Stop& stop) {
  solver_.recover(stop);
  if (model_.empty()) {
    solver_.declare_variables(formula_.variable_count, stop, variables_with_selectors(formula_));
    model_.assign(formula_.variable_count + 1, 0);
  }
  for (; model_.size() <= formula_.variable_count; model_.push_back(0))
    later_variables_.push_back(variable_of(solver_.new_variable()));
  while (hard_count_ < formula_.hard.size()) {
    solver_.add_clause(translated(formula_.hard[hard_count_++]));
    solver_.charge(stop);
  }
  while (goals_.size() < formula_.soft.size()) {
    stop.check(10 * formula_.soft[goals_.size()].size());
    std::vector<Literal>& clause = translated(formula_.soft[goals_.size()]);
    goals_.push_back(clause.size() == 1 ? clause[0] : solver_.new_variable());
    if (clause.size() != 1) {
      clause.push_back(-goals_.back());
      solver_.add_clause(clause);
    }
    solver_.freeze(goals_.back());
  }
}

Literal RelaxedFormula::in_solver(Literal literal) const {
  const std::size_t first_later = model_.size() - later_variables_.size();
  if (variable_of(literal) < first_later) return literal;
  return literal_of(later_variables_[variable_of(literal) - first_later], literal > 0);
}

std::vector<Literal>& RelaxedFormula::translated(Clause clause) {
  clause_.clear();
  for (const Literal literal : clause) clause_.push_back(in_solver(literal));
  return clause_;
}

SatAnswer RelaxedFormula::solve(Clause assumptions, FormulaIncumbent& incumbent, Stop& stop,
                                int conflict_limit, Clause preferred) {
  while (true) {
    const SatAnswer answer = solver_.solve(assumptions, stop, conflict_limit, preferred);
    if (answer != SatAnswer::satisfiable) return answer;
    solver_.read_model(model_, later_variables_);
    Lists<Literal> broken;
    try {
      if (lazy_) lazy_(model_, broken, stop);
    } catch (const Stopped&) {  // it may be only a turn that has ended
      return SatAnswer::unknown;
    }
    stop.spend(formula_.soft.entries().size());
    incumbent.offer(model_, formula_.cost_of(model_));
    if (broken.empty()) return answer;
    for (std::uint32_t clause = 0; clause < broken.size(); ++clause) {
      solver_.add_clause(broken[clause]);
    }
  }
}

}  // namespace locis::detail
