#include "core/clauses/sat/relaxed_formula.hpp"

#include <utility>

namespace locis::detail {

RelaxedFormula::RelaxedFormula(const Formula& formula, FormulaIncumbent& incumbent,
                               std::uint64_t seed, Stop& stop, LazyClauses lazy)
    : formula_(formula),
      incumbent_(incumbent),
      lazy_(std::move(lazy)),
      solver_(formula.literal_count(), seed, stop),
      model_(formula.variable_count + 1, 0) {
  Variable selectors = 0;
  for (std::uint32_t i = 0; i < formula.soft.size(); ++i) selectors += formula.soft[i].size() > 1;
  solver_.declare_variables(formula.variable_count + selectors, stop);
  auto selector = static_cast<Literal>(formula.variable_count);
  solver_.add_clauses(formula.hard, stop);
  std::vector<Literal> relaxed;
  for (std::uint32_t index = 0; index < formula.soft.size(); ++index) {
    const Clause clause = formula.soft[index];
    stop.check(10 * clause.size());
    const Literal goal = clause.size() == 1 ? clause[0] : ++selector;
    if (clause.size() > 1) {
      relaxed.assign(clause.begin(), clause.end());
      relaxed.push_back(-goal);
      solver_.add_clause(relaxed);
    }
    solver_.freeze(goal);
    goals_.push_back({goal, formula.weights[index]});
  }
}

SatAnswer RelaxedFormula::solve(Clause assumptions, Stop& stop, int conflict_limit) {
  while (true) {
    const SatAnswer answer = solver_.solve(assumptions, stop, conflict_limit);
    if (answer != SatAnswer::satisfiable) return answer;
    solver_.read_model(model_);
    Lists<Literal> broken;
    try {
      if (lazy_) lazy_(model_, broken, stop);
    } catch (const Stopped&) {  // it may be only a turn that has ended
      return SatAnswer::unknown;
    }
    model_cost_ = formula_.cost_of(model_);
    stop.spend(formula_.soft.entries().size());
    incumbent_.offer(model_, model_cost_);
    if (broken.empty()) return answer;
    for (std::uint32_t clause = 0; clause < broken.size(); ++clause) {
      solver_.add_clause(broken[clause]);
    }
  }
}

}  // namespace locis::detail
