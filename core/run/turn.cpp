#include "core/run/turn.hpp"

#include <algorithm>
#include <utility>

namespace locis::detail {
namespace {

thread_local Turn* innermost_turn = nullptr;

}  // namespace

std::vector<EngineStats> Statistics::engines() const {
  std::vector<EngineStats> engines;
  for (std::size_t index = 0; index < kEngineCount; ++index) {
    const Totals& totals = totals_[index];
    if (totals.turns == 0) continue;
    engines.push_back({std::string(engine_name(static_cast<EngineId>(index))), totals.work,
                       1e-9 * static_cast<double>(totals.nanoseconds), totals.values,
                       totals.bounds});
  }
  return engines;
}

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

Turn::Turn(std::optional<EngineId> engine, const Gap& incumbent, Statistics* statistics, Stop& stop)
    : engine_(engine),
      incumbent_(incumbent),
      statistics_(statistics),
      stop_(stop),
      outer_(std::exchange(innermost_turn, this)),
      spent_before_(stop.spent()),
      began_(statistics != nullptr ? Clock::now() : Clock::time_point()) {}

Turn::~Turn() {
  innermost_turn = outer_;
  if (statistics_ == nullptr) return;
  const Clock::duration time = Clock::now() - began_;
  if (outer_ != nullptr && outer_->statistics_ == statistics_) {
    outer_->nested_work_ += engine_ ? work() : nested_work_;
    outer_->nested_time_ += engine_ ? time : nested_time_;
  }
  if (!engine_) return;
  Statistics::Totals& totals = statistics_->totals_[static_cast<std::size_t>(*engine_)];
  ++totals.turns;
  totals.work += work() - std::min(work(), nested_work_);
  totals.nanoseconds += std::chrono::nanoseconds(time - nested_time_).count();
  totals.values += values_;
  totals.bounds += bounds_;
}

Turn* Turn::innermost_on(const Gap& incumbent) {
  Turn* turn = innermost_turn;
  while (turn != nullptr && &turn->incumbent_ != &incumbent) turn = turn->outer_;
  return turn;
}

void Turn::credit_value(const Gap& incumbent) {
  if (Turn* const turn = innermost_on(incumbent)) ++turn->values_;
}

void Turn::credit_bound(const Gap& incumbent) {
  if (Turn* const turn = innermost_on(incumbent)) ++turn->bounds_;
}

void Turn::check(std::uint64_t work) {
  if (innermost_turn != nullptr) innermost_turn->stop_.check(work);
}

}  // namespace locis::detail
