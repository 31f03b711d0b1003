#include "core/formula_call.hpp"

#include <utility>

#include "core/run/tuning/scheduler.hpp"

namespace locis::detail {

FormulaCall::FormulaCall(const Wcnf& formula, const Options& options, Stop& stop)
    : formula_(formula), options_(options), stop_(stop), run_(options, statistics_) {}

void FormulaCall::offer(Valuation assignment) {
  const Cost cost = formula_.cost_of(assignment);
  incumbent_.offer(std::move(assignment), cost);
}

void FormulaCall::search(const std::function<void()>& engines) {
  const std::size_t size = formula_.variable_count + formula_.hard.size() + formula_.soft.size();
  const std::size_t reserve = tuning::kReservedBytes + tuning::kReservedBytesEach * size;
  stop_reason_ = search_until_stopped(engines, reserve, stop_);
}

FormulaResult FormulaCall::finish() {
  FormulaResult result;
  const bool is_finished = incumbent_.settled() && stop_reason_ != StopReason::out_of_memory;
  result.stop_reason = is_finished ? StopReason::finished : stop_reason_;
  result.cost = incumbent_.value();
  result.bound = incumbent_.bound();
  if (has_assignment(incumbent_)) result.assignment = incumbent_.release_solution();
  result.engines = statistics_.engines();
  return result;
}

void FormulaCall::report(Cost cost, Cost bound) const {
  if (!options_.on_progress || bound == kInfiniteCost) return;
  const auto value = cost == kInfiniteCost ? std::nullopt : std::optional(cost);
  options_.on_progress({stop_.seconds_elapsed(), value, bound});
}

}  // namespace locis::detail
