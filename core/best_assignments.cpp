#include "core/best_assignments.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <ranges>
#include <utility>

#include "core/incremental_formula.hpp"
#include "core/run/run.hpp"
#include "core/run/tuning/clauses.hpp"
#include "core/run/tuning/scheduler.hpp"
#include "core/run/turn.hpp"

namespace locis::detail {
namespace {

/// The variables whose flip breaks no hard clause, each with the cost after it, the cheapest first.
std::vector<std::pair<Cost, Variable>> allowed_flips(const Wcnf& formula,
                                                     const Valuation& assignment, Cost cost,
                                                     Stop& stop) {
  std::vector<Cost> costs(assignment.size(), cost);
  std::vector<bool> is_held(assignment.size(), false);
  const auto true_literals = [&](Clause clause) {
    stop.check(1 + clause.size());
    return clause | std::views::filter([&](Literal literal) { return holds(assignment, literal); });
  };
  for (std::uint32_t clause = 0; clause < formula.hard.size(); ++clause) {
    auto literals = true_literals(formula.hard[clause]);
    if (std::ranges::distance(literals) == 1) is_held[variable_of(literals.front())] = true;
  }
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    auto literals = true_literals(formula.soft[clause]);
    if (std::ranges::distance(literals) == 1)
      costs[variable_of(literals.front())] += formula.weights[clause];
    if (!literals.empty()) continue;
    for (const Literal literal : formula.soft[clause])
      costs[variable_of(literal)] -= formula.weights[clause];
  }
  std::vector<std::pair<Cost, Variable>> flips;
  for (Variable variable = 1; variable < assignment.size(); ++variable) {
    if (!is_held[variable]) flips.emplace_back(costs[variable], variable);
  }
  stop.check(assignment.size() + 10 * flips.size());
  std::ranges::sort(flips);
  return flips;
}

class AssignmentRanking {
 public:
  AssignmentRanking(const Wcnf& formula, std::size_t count, const AssignmentCheck& check,
                    const Options& options, Stop& stop)
      : formula_(formula), count_(count), check_(check), options_(options), stop_(stop) {}

  RankedAssignments rank(std::optional<Valuation> start) {
    {
      Stop share = stop_.share(count_ == 1 ? 1 : tuning::kShareOfAProvedRank);
      best_ = solve_formula(formula_, options_, share, std::move(start));
    }
    take(best_);
    if (goes_on()) {
      const StopReason reason =
          search_until_stopped([&] { find_the_others(); }, tuning::kReservedBytes, stop_);
      if (reason != StopReason::finished) reason_ = reason;
    }
    RankedAssignments ranked{{}, {}, is_proved()};
    best_.stop_reason =
        is_proved() && reason_ != StopReason::out_of_memory ? StopReason::finished : reason_;
    while (!list_.empty()) {
      auto entry = list_.extract(list_.begin());
      ranked.list.push_back({entry.key().first, std::move(entry.key().second)});
    }
    if (!ranked.list.empty()) best_.assignment = ranked.list[0].assignment;
    ranked.best = std::move(best_);
    return ranked;
  }

 private:
  struct Treatment {
    bool has_given_neighbours = false;
    bool is_ruled_out = false;
  };

  /// Only an assignment that costs less can enter the list.
  Cost entry_cost() const {
    return list_.size() < count_ ? kInfiniteCost : list_.rbegin()->first.first;
  }
  bool is_proved() const { return entry_cost() <= rest_bound_; }
  bool goes_on() const {
    return !is_proved() && !is_stuck_ && reason_ != StopReason::out_of_memory;
  }

  void find_the_others() {
    IncrementalFormula rest(formula_);
    rest.remember(best_, {});
    Options quiet = options_;
    quiet.on_progress = nullptr;
    for (add_neighbours(); goes_on(); add_neighbours()) {
      stop_.check();
      rule_out_the_listed(rest.formula());
      Stop share = stop_.share(next_share());
      const FormulaResult result = rest.solve({}, quiet, share);
      add_statistics(result.engines, best_.engines);
      take(result);
    }
  }

  double next_share() const {
    const std::size_t missing = count_ - list_.size();
    if (missing <= 1) return 1;
    if (was_settled_) return tuning::kShareOfAProvedRank;
    const double equal = std::max(tuning::kLeastShareOfARank, 1 / static_cast<double>(missing));
    return std::min(1.0, std::ldexp(equal, searches_in_vain_));
  }

  void take(const FormulaResult& result) {
    rest_bound_ = std::max(rest_bound_, result.bound);
    was_settled_ = result.bound == result.cost;
    // A search that ends by itself and settles nothing has no engine that can go on.
    is_stuck_ = result.stop_reason == StopReason::finished && !was_settled_;
    if (result.stop_reason != StopReason::finished) reason_ = result.stop_reason;
    searches_in_vain_ = result.assignment ? 0 : searches_in_vain_ + 1;
    if (result.assignment) enter(result.cost, *result.assignment);
    report_best();
  }

  void enter(Cost cost, const Valuation& assignment) {
    if (cost >= entry_cost() || list_.contains({cost, assignment})) return;
    check_(assignment, cost);
    list_.try_emplace({cost, assignment});
    if (list_.size() > count_) list_.erase(std::prev(list_.end()));
    report_best();
  }

  /// A first search that was stopped may have missed what comes later.
  void report_best() {
    const Cost cost = list_.empty() ? kInfiniteCost : list_.begin()->first.first;
    const Cost bound = std::min(cost, rest_bound_);
    if (cost == best_.cost && bound == best_.bound) return;
    best_.cost = cost;
    best_.bound = bound;
    if (options_.on_progress && !list_.empty())
      options_.on_progress({stop_.seconds_elapsed(), cost, bound});
  }

  void add_neighbours() {
    // A neighbour may enter the list before the entry at hand, and so need another sweep.
    for (bool sweeps = true; std::exchange(sweeps, false);) {
      for (auto next = list_.begin(); next != list_.end() && goes_on();) {
        stop_.check(5);
        if (std::exchange(next->second.has_given_neighbours, true)) {
          ++next;
          continue;
        }
        const auto entry = next->first;
        add_neighbours_of(entry.first, entry.second);
        next = list_.upper_bound(entry);
        sweeps = true;
      }
    }
  }

  void add_neighbours_of(Cost own_cost, Valuation assignment) {
    for (const auto& [cost, variable] : allowed_flips(formula_, assignment, own_cost, stop_)) {
      if (cost >= entry_cost()) return;
      stop_.check(formula_.literal_count() + 50);
      assignment[variable] ^= 1U;
      enter(cost, assignment);
      assignment[variable] ^= 1U;
    }
  }

  void rule_out_the_listed(Wcnf& rest) {
    for (auto& [entry, treatment] : list_) {
      if (std::exchange(treatment.is_ruled_out, true)) continue;
      const Valuation& assignment = entry.second;
      stop_.check(assignment.size());
      for (Variable variable = 1; variable < assignment.size(); ++variable)
        rest.hard.push(literal_of(variable, assignment[variable] == 0));
      rest.hard.close();
    }
  }

  const Wcnf& formula_;
  std::size_t count_;
  const AssignmentCheck& check_;
  const Options& options_;
  Stop& stop_;
  FormulaResult best_;
  std::map<std::pair<Cost, Valuation>, Treatment> list_;
  Cost rest_bound_ = 0;  // of all assignments that have never been in the list
  bool was_settled_ = true;
  bool is_stuck_ = false;
  int searches_in_vain_ = 0;
  StopReason reason_ = StopReason::finished;
};

}  // namespace

RankedAssignments best_assignments(const Wcnf& formula, std::size_t count,
                                   const AssignmentCheck& check, const Options& options, Stop& stop,
                                   std::optional<Valuation> start) {
  return AssignmentRanking(formula, count, check, options, stop).rank(std::move(start));
}

}  // namespace locis::detail
