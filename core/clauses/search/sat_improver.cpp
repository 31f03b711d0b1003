#include "core/clauses/search/sat_improver.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/run/tuning/clauses.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {

SatImprover::SatImprover(const Wcnf& formula, const ShortClauses& short_clauses,
                         FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop)
    : formula_(formula),
      incumbent_(incumbent),
      solver_(formula, short_clauses, stop),
      random_(seed) {
  solver_.keeps_cores = false;
}

bool SatImprover::take_turn(std::uint64_t work, Stop& stop) {
  const std::uint64_t patience =
      tuning::kIdleWork + tuning::kIdleWorkPerLiteral * formula_.literal_count();
  for (Budget budget(work, stop); !incumbent_.settled() && !budget.over();) {
    if (!has_assignment(incumbent_)) {
      find_first(stop);
    } else if (next_ == order_.size() ||
               idle_work_ > patience * (move_ == Move::in_order ? tuning::kPatienceInOrder : 1)) {
      begin_pass(stop);
    } else {
      const std::uint64_t began = stop.spent();
      const Cost before = incumbent_.value();
      step(order_[next_++], stop);
      const bool gained = current_cost_ < before;
      gained_ |= gained;
      idle_work_ = gained ? 0 : idle_work_ + (stop.spent() - began);
    }
  }
  return true;
}

void SatImprover::find_first(Stop& stop) {
  solver_.saves_phases = true;
  most_conflicts_ = tuning::kMostConflictsPerCall;
  const SatAnswer answer = solve(kInfiniteCost, stop);
  solver_.saves_phases = false;
  if (answer == SatAnswer::unsatisfiable) incumbent_.close();
}

void SatImprover::begin_pass(Stop& stop) {
  if (!std::exchange(gained_, false) && passes_ > 0) {
    move_ = static_cast<Move>((static_cast<int>(move_) + 1) % 3);
  }
  // A pass in order may have ended a little above the incumbent, in a new region. The search may
  // go on from there before it returns.
  const Cost best = incumbent_.value();
  const bool returns = move_ == Move::squeeze ||
                       (move_ == Move::in_order && random_.chance(tuning::kChanceToReturn)) ||
                       current_cost_ - best > best / tuning::kDriftOneIn + 1;
  if (current_.empty() || (current_cost_ > best && returns)) {
    Valuation assignment;
    const Cost cost = incumbent_.copy_to(assignment);
    adopt(assignment, cost, stop);
  }
  // Sorted by counting into classes of weight, so that millions of clauses take linear time.
  constexpr std::uint32_t kClassesPerDoubling = 8;
  constexpr std::uint32_t kClasses = 70 * kClassesPerDoubling;
  const double noise = passes_++ == 0 ? 0 : tuning::kMostOrderNoise * random_.unit();
  std::vector<std::uint32_t> shuffled = all_below(formula_.soft.size());
  random_.shuffle(shuffled);
  std::vector<std::uint16_t> classes;
  for (const std::uint32_t clause : shuffled) {
    stop.check(15);
    const double size = std::log2(formula_.weights[clause]) + noise * random_.unit();
    classes.push_back(kClasses - 1 - static_cast<std::uint16_t>(kClassesPerDoubling * size));
  }
  order_ = group<std::uint32_t>(kClasses, [&](const auto& emit) {
             for (std::size_t i = 0; i < shuffled.size(); ++i) emit(classes[i], shuffled[i]);
           }).entries();
  next_ = 0;
  idle_work_ = 0;
  most_conflicts_ = static_cast<std::uint64_t>(
      random_.log_uniform(tuning::kLeastConflictsPerCall, tuning::kMostConflictsPerCall));
  solver_.retract_to(0, stop);
}

void SatImprover::adopt(const Valuation& assignment, Cost cost, Stop& stop) {
  stop.check(assignment.size() / 2 + formula_.soft.size() / 2);
  for (Variable variable = 1; variable < assignment.size(); ++variable)
    solver_.prefer(literal_of(variable, assignment[variable] != 0));
  for (const Goal& goal : solver_.goals()) solver_.prefer(goal.literal);
  current_ = assignment;
  current_cost_ = cost;
}

/// Moves to a model of the assumptions, if one is found that costs at most `most`.
SatAnswer SatImprover::solve(Cost most, Stop& stop) {
  // The conflicts of earlier calls were about other clauses, and have moved an encoding's helper
  // variables to the front. Its real choices mostly have the low numbers, and are better decisions.
  if (!current_.empty() &&
      work_in_this_order_ > tuning::kWorkPerVariableOfAnOrder * current_.size()) {
    solver_.reset_decision_order(stop);
    work_in_this_order_ = 0;
  }
  const std::uint64_t began = stop.spent();
  const SatAnswer answer = solver_.solve(most_conflicts_, stop);
  work_in_this_order_ += stop.spent() - began;
  if (answer != SatAnswer::satisfiable) return answer;
  const Cost cost = formula_.cost_of(solver_.model());
  stop.spend(formula_.soft.entries().size());
  incumbent_.offer(solver_.model(), cost);
  if (cost <= most) adopt(solver_.model(), cost, stop);
  return answer;
}

bool SatImprover::assume(std::uint32_t clause, Stop& stop) {
  return solver_.assume(solver_.goals()[clause].literal, stop);
}

std::vector<std::uint32_t> SatImprover::true_clauses(Stop& stop) const {
  stop.check(2 * order_.size());
  std::vector<std::uint32_t> clauses = order_;
  std::erase_if(clauses, [&](std::uint32_t one) { return !holds(current_, formula_.soft[one]); });
  return clauses;
}

void SatImprover::step(std::uint32_t clause, Stop& stop) {
  stop.spend(3);
  if (move_ == Move::in_order) return keep_in_order(clause, stop);
  if (holds(current_, formula_.soft[clause])) return;
  solver_.retract_to(0, stop);
  move_ == Move::trade ? trade(clause, stop) : squeeze(clause, stop);
}

void SatImprover::keep_in_order(std::uint32_t clause, Stop& stop) {
  const std::size_t before = solver_.assumption_count();
  if (!assume(clause, stop) || holds(current_, formula_.soft[clause])) return;
  if (solve(kInfiniteCost, stop) != SatAnswer::satisfiable)
    solver_.retract_to(std::min(before, solver_.assumption_count()), stop);
}

void SatImprover::trade(std::uint32_t clause, Stop& stop) {
  if (!assume(clause, stop)) return;
  std::vector<std::uint32_t> kept;
  std::vector<std::uint32_t> open = true_clauses(stop);
  for (int traded = 0; traded < tuning::kMostTraded; ++traded) {
    for (const std::uint32_t other : open) {
      if (assume(other, stop)) kept.push_back(other);
    }
    if (solve(current_cost_, stop) != SatAnswer::unsatisfiable) return;
    // The lightest of the core is retracted, with all that came after it.
    const std::size_t count = solver_.assumption_count();
    if (count == 0) return;
    open.assign(kept.begin() + static_cast<std::ptrdiff_t>(count), kept.end());
    kept.resize(count - 1);
  }
}

void SatImprover::squeeze(std::uint32_t clause, Stop& stop) {
  if (!solver_.assume(solver_.limit_cost(incumbent_.value()), stop) || !assume(clause, stop))
    return;
  const double share = 1 - random_.log_uniform(tuning::kLeastFreedGoals, tuning::kMostFreedGoals);
  for (const std::uint32_t other : true_clauses(stop)) {
    if (random_.chance(share)) assume(other, stop);
  }
  solve(current_cost_, stop);
}

}  // namespace locis::detail
