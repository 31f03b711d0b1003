#include "core/clauses/search/sat_improver.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/run/tuning/clauses.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {

SatImprover::SatImprover(const Formula& formula, FormulaIncumbent& incumbent, std::uint64_t seed,
                         Stop& stop)
    : formula_(formula),
      incumbent_(incumbent),
      relaxed_(formula, incumbent, seed, stop),
      random_(seed),
      is_goal_(formula.variable_count + 1) {
  for (const Goal& goal : relaxed_.goals()) {
    stop.check(3);
    relaxed_.solver().prefer(goal.literal);
    if (variable_of(goal.literal) < is_goal_.size()) is_goal_[variable_of(goal.literal)] = true;
  }
}

bool SatImprover::take_turn(std::uint64_t work, Stop& stop) {
  const std::uint64_t patience =
      tuning::kIdleWork + tuning::kIdleWorkPerLiteral * formula_.literal_count();
  for (Budget budget(work, stop); !incumbent_.settled() && !budget.over();) {
    if (!has_assignment(incumbent_)) {
      find_first(budget, stop);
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

void SatImprover::find_first(Budget& budget, Stop& stop) {
  Stop rest = stop.slice(budget.left());
  if (relaxed_.solve({}, rest) == SatAnswer::unsatisfiable) incumbent_.close();
}

void SatImprover::begin_pass(Stop& stop) {
  if (!std::exchange(gained_, false) && passes_ > 0) {
    move_ = static_cast<Move>((static_cast<int>(move_) + 1) % 3);
  }
  // A pass in order may have ended a little above the incumbent, in a new region. The other two
  // moves go on from there before the search returns.
  const Cost best = incumbent_.value();
  if (current_cost_ > best &&
      (move_ == Move::in_order || current_cost_ - best > best / tuning::kDriftOneIn + 1)) {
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
  assumptions_.clear();
}

void SatImprover::adopt(const Valuation& assignment, Cost cost, Stop& stop) {
  for (Variable variable = 1; variable < assignment.size(); ++variable) {
    if (is_goal_[variable]) continue;
    if (!current_.empty() && current_[variable] == assignment[variable]) continue;
    stop.check();
    relaxed_.solver().prefer(literal_of(variable, assignment[variable] != 0));
  }
  stop.spend(assignment.size() / 2);
  current_ = assignment;
  current_cost_ = cost;
}

/// Moves to a model of the assumptions, if one is found that costs at most `most`.
bool SatImprover::try_assumptions(Cost most, Stop& stop) {
  answer_ = relaxed_.solve(assumptions_, stop, tuning::kConflictsPerCall);
  if (answer_ != SatAnswer::satisfiable || relaxed_.model_cost() > most) return false;
  adopt(relaxed_.model(), relaxed_.model_cost(), stop);
  return true;
}

void SatImprover::step(std::uint32_t clause, Stop& stop) {
  stop.spend(3);
  const Literal goal = relaxed_.goals()[clause].literal;
  const bool is_true = holds(current_, formula_.soft[clause]);
  if (!is_true && relaxed_.solver().implied(-goal)) return;
  if (move_ == Move::in_order) {
    assumptions_.push_back(goal);
    if (!is_true && !try_assumptions(kInfiniteCost, stop)) assumptions_.pop_back();
  } else if (!is_true && move_ == Move::nudge) {
    assumptions_.assign(1, goal);
    try_assumptions(current_cost_, stop);
  } else if (!is_true) {
    trade(clause, stop);
  }
}

void SatImprover::trade(std::uint32_t clause, Stop& stop) {
  const std::vector<Goal>& goals = relaxed_.goals();
  std::vector<std::uint32_t> kept;
  for (const std::uint32_t other : order_) {
    if (holds(current_, formula_.soft[other])) kept.push_back(other);
  }
  stop.spend(3 * order_.size());
  // The loss may pass the gain a little, since other clauses can come true on the way.
  Cost lost = 0;
  for (int traded = 0; traded < tuning::kMostTraded && lost / 2 <= goals[clause].weight; ++traded) {
    assumptions_.assign(1, goals[clause].literal);
    for (const std::uint32_t other : kept) assumptions_.push_back(goals[other].literal);
    if (try_assumptions(current_cost_, stop) || answer_ != SatAnswer::unsatisfiable) return;
    const auto lightest = std::find_if(kept.rbegin(), kept.rend(), [&](std::uint32_t other) {
      return relaxed_.solver().failed(goals[other].literal);
    });
    if (lightest == kept.rend()) return;
    lost += goals[*lightest].weight;
    kept.erase(std::next(lightest).base());
  }
}

}  // namespace locis::detail
