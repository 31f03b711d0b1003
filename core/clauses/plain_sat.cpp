#include "core/clauses/plain_sat.hpp"

#include <algorithm>

namespace locis::detail {

PlainSat::PlainSat(const Formula& formula, Incumbent& incumbent, std::uint64_t seed, Stop& stop)
    : formula_(formula),
      incumbent_(incumbent),
      seed_(seed),
      solver_(std::make_unique<SatSolver>(formula.variable_count, formula.literal_count(), seed)) {
  solver_->add_clauses(formula.hard, stop);
  solver_->add_clauses(formula.soft, stop);
}

bool PlainSat::take_turn(std::uint64_t work, Stop& stop) {
  if (solver_) {
    if (incumbent_.bound() == 0 && ask(work, stop)) return true;
    solver_.reset();
    const std::size_t literals = formula_.soft.entries().size();
    return !incumbent_.settled() && literals > formula_.soft.size();
  }
  if (!restricted_search_) relax_units(stop);
  const bool goes_on = restricted_search_->take_turn(work, stop);
  Model best;
  const Cost cost = restricted_best_.copy_to(best);
  incumbent_.offer(best, cost);
  return goes_on && restricted_best_.bound() < incumbent_.cost();
}

/// True if there is no answer yet.
bool PlainSat::ask(std::uint64_t work, Stop& stop) {
  Stop turn = stop.slice(work);
  const Verdict verdict = solver_->solve({}, turn);
  if (verdict == Verdict::satisfiable) {
    Model model(formula_.variable_count + 1, 0);
    solver_->read_model(model);
    incumbent_.offer(model, 0);
  } else if (verdict == Verdict::unsatisfiable) {
    incumbent_.raise_bound(formula_.weights.empty() ? kInfiniteCost
                                                    : std::ranges::min(formula_.weights));
  }
  return verdict == Verdict::unknown;
}

void PlainSat::relax_units(Stop& stop) {
  restricted_.variable_count = formula_.variable_count;
  restricted_.hard = formula_.hard;
  for (std::uint32_t index = 0; index < formula_.soft.size(); ++index) {
    const Clause clause = formula_.soft[index];
    stop.check(clause.size());
    if (clause.size() == 1) restricted_.add_soft(clause, formula_.weights[index]);
    if (clause.size() > 1) restricted_.hard.add(clause);
  }
  restricted_search_ = std::make_unique<CoreSearch>(restricted_, restricted_best_, seed_, stop);
}

}  // namespace locis::detail
