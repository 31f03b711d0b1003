#include "core/clauses/sat/relaxed_formula.hpp"

#include <utility>

namespace locis::detail {

RelaxedFormula::RelaxedFormula(const Wcnf& formula, FormulaIncumbent& incumbent, std::uint64_t seed,
                               Stop& stop, LazyClauses lazy)
    : formula_(formula),
      incumbent_(incumbent),
      lazy_(std::move(lazy)),
      solver_(formula.literal_count(), seed, stop),
      model_(formula.variable_count + 1, 0) {
  solver_.declare_variables(variables_with_selectors(formula), stop);
  solver_.add_clauses(formula.hard, stop);
  goals_ = goals_of(
      formula, [&](Clause clause) { solver_.add_clause(clause); }, stop);
  for (const Goal& goal : goals_) solver_.freeze(goal.literal);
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
    stop.spend(formula_.soft.entries().size());
    incumbent_.offer(model_, formula_.cost_of(model_));
    if (broken.empty()) return answer;
    for (std::uint32_t clause = 0; clause < broken.size(); ++clause) {
      solver_.add_clause(broken[clause]);
    }
  }
}

}  // namespace locis::detail
