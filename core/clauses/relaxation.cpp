#include "core/clauses/relaxation.hpp"

#include <utility>

namespace locis::detail {

Relaxation::Relaxation(const Formula& formula, Incumbent& incumbent, std::uint64_t seed, Stop& stop,
                       LazyClauses lazy)
    : formula_(formula),
      incumbent_(incumbent),
      lazy_(std::move(lazy)),
      solver_(formula.variable_count, formula.literal_count(), seed),
      model_(formula.variable_count + 1, 0) {
  solver_.add_clauses(formula.hard, stop);
  std::vector<Literal> relaxed;
  for (std::uint32_t index = 0; index < formula.soft.size(); ++index) {
    const Clause clause = formula.soft[index];
    stop.check(10 * clause.size());
    const Literal goal = clause.size() == 1 ? clause[0] : solver_.new_variable();
    if (clause.size() > 1) {
      relaxed.assign(clause.begin(), clause.end());
      relaxed.push_back(-goal);
      solver_.add_clause(relaxed);
    }
    solver_.freeze(goal);
    goals_.push_back({goal, formula.weights[index]});
  }
}

Verdict Relaxation::solve(Clause assumptions, Stop& stop, int conflict_limit) {
  while (true) {
    const Verdict verdict = solver_.solve(assumptions, stop, conflict_limit);
    if (verdict != Verdict::satisfiable) return verdict;
    solver_.read_model(model_);
    Lists<Literal> broken;
    try {
      if (lazy_) lazy_(model_, broken, stop);
    } catch (const Stopped&) {
      return Verdict::unknown;
    }
    model_cost_ = formula_.cost_of(model_);
    stop.spend(formula_.soft.entries().size());
    incumbent_.offer(model_, model_cost_);
    if (broken.empty()) return verdict;
    for (std::uint32_t clause = 0; clause < broken.size(); ++clause) {
      solver_.add_clause(broken[clause]);
    }
  }
}

}  // namespace locis::detail
