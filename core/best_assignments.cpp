#include "core/best_assignments.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "core/incremental_formula.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {
namespace {

void add_statistics(const std::vector<EngineStats>& more, std::vector<EngineStats>& totals) {
  for (const EngineStats& engine : more) {
    auto total = std::ranges::find(totals, engine.name, &EngineStats::name);
    if (total == totals.end()) total = totals.insert(total, {engine.name});
    total->work += engine.work;
    total->seconds += engine.seconds;
    total->value_improvements += engine.value_improvements;
    total->bound_improvements += engine.bound_improvements;
  }
}

class AssignmentRanking {
 public:
  AssignmentRanking(std::size_t count, const Options& options, Stop& stop)
      : count_(count), options_(options), stop_(stop) {}

  RankedAssignments rank(const Wcnf& formula, std::optional<Valuation> start) {
    {
      Stop share = stop_.share(next_share());
      ranked_.best = solve_formula(formula, options_, share, std::move(start));
    }
    take(ranked_.best);
    try {
      if (has_more_to_find()) find_the_others(formula);
    } catch (const std::bad_alloc&) {
      reason_ = StopReason::out_of_memory;
    }
    ranked_.is_proved =
        ranked_.list.size() == count_ ? highest_cost_ <= rest_bound_ : rest_bound_ == kInfiniteCost;
    const bool is_finished = ranked_.is_proved && reason_ != StopReason::out_of_memory;
    ranked_.best.stop_reason = is_finished ? StopReason::finished : reason_;
    std::ranges::stable_sort(ranked_.list, {}, &RankedAssignments::Entry::cost);
    return std::move(ranked_);
  }

 private:
  bool has_more_to_find() {
    if (ranked_.list.size() == count_ || rest_bound_ == kInfiniteCost) return false;
    // A search that ends by itself and settles nothing has no engine that can go on.
    if (is_stuck_ || reason_ == StopReason::out_of_memory) return false;
    if (!stop_.stopped()) return true;
    reason_ = stop_.reason();
    return false;
  }

  double next_share() const {
    const std::size_t missing = count_ - ranked_.list.size();
    if (missing == 1 || found_nothing_) return 1;
    return highest_cost_ <= rest_bound_
               ? tuning::kShareOfAProvedRank
               : std::max(tuning::kLeastShareOfARank, 1 / static_cast<double>(missing));
  }

  void find_the_others(const Wcnf& formula) {
    IncrementalFormula rest(formula);
    rest.remember(ranked_.best, {});
    Options quiet = options_;
    quiet.on_progress = nullptr;
    do {
      if (!found_nothing_) rule_out(ranked_.list.back().assignment, rest.formula());
      Stop share = stop_.share(next_share());
      const FormulaResult result = rest.solve({}, quiet, share);
      take(result);
      improve_best(result);
    } while (has_more_to_find());
  }

  static void rule_out(const Valuation& assignment, Wcnf& formula) {
    for (Variable variable = 1; variable < assignment.size(); ++variable)
      formula.hard.push(literal_of(variable, assignment[variable] == 0));
    formula.hard.close();
  }

  void take(const FormulaResult& result) {
    rest_bound_ = std::max(rest_bound_, result.bound);
    if (result.stop_reason != StopReason::finished) reason_ = result.stop_reason;
    is_stuck_ = result.stop_reason == StopReason::finished && !result.assignment;
    found_nothing_ = !result.assignment;
    if (found_nothing_) return;
    ranked_.list.push_back({result.cost, *result.assignment});
    highest_cost_ = std::max(highest_cost_, result.cost);
  }

  /// A first search that was stopped may have missed what a later one finds.
  void improve_best(const FormulaResult& result) {
    FormulaResult& best = ranked_.best;
    add_statistics(result.engines, best.engines);
    const std::pair before(best.cost, best.bound);
    if (result.cost < best.cost) {
      best.assignment = result.assignment;
      best.cost = result.cost;
    }
    best.bound = std::min(best.cost, rest_bound_);
    if (options_.on_progress && best.assignment && before != std::pair(best.cost, best.bound))
      options_.on_progress({stop_.seconds_elapsed(), best.cost, best.bound});
  }

  std::size_t count_;
  const Options& options_;
  Stop& stop_;
  RankedAssignments ranked_;
  Cost highest_cost_ = 0;
  Cost rest_bound_ = 0;  // of all assignments that are not in the list
  bool found_nothing_ = false;
  bool is_stuck_ = false;
  StopReason reason_ = StopReason::finished;
};

}  // namespace

RankedAssignments best_assignments(const Wcnf& formula, std::size_t count, const Options& options,
                                   Stop& stop, std::optional<Valuation> start) {
  return AssignmentRanking(count, options, stop).rank(formula, std::move(start));
}

}  // namespace locis::detail
