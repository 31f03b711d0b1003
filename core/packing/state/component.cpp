#include "core/packing/state/component.hpp"

#include <utility>

#include "core/run/tuning/packing.hpp"

namespace locis::detail {

void SolutionPool::add(std::vector<Item> solution) {
  const std::lock_guard lock(mutex_);
  ++new_count_;
  if (solutions_.size() >= tuning::kPoolSize) solutions_.erase(solutions_.begin());
  solutions_.push_back(std::move(solution));
}

bool SolutionPool::has_enough_new() const {
  const std::lock_guard lock(mutex_);
  return new_count_ >= tuning::kNewForRecombination;
}

std::vector<std::vector<Item>> SolutionPool::take() {
  const std::lock_guard lock(mutex_);
  new_count_ = 0;
  return solutions_;
}

bool Component::is_ready_to_dive() const {
  const bool annealed = search_work >= tuning::kSweepsBeforeDives * sweep_work();
  return (annealed || !run.uses(EngineId::annealing)) && root.get();
}

bool Component::is_ready_for_neighbourhoods() const {
  return dives > 0 || !run.uses(EngineId::dive) || !run.uses(EngineId::lp);
}

}  // namespace locis::detail
