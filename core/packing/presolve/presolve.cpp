#include "core/packing/presolve/presolve.hpp"

#include <algorithm>

#include "core/packing/presolve/conflict_rules.hpp"
#include "core/packing/presolve/row_rules.hpp"
#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

bool has_conflicts(const Model& model) {
  return std::ranges::any_of(model.capacities, [](std::uint32_t room) { return room <= 1; });
}

}  // namespace

Presolved::Presolved(const Packing& packing, bool with_conflict_rules, Stop& stop,
                     ProofLog* proof) {
  reduce_by_rows(packing, stop, proof);
  if (proof != nullptr) return;
  while (with_conflict_rules && has_conflicts(kernel_)) {
    const std::size_t before = kernel_.item_count();
    try {
      Stop share = stop.share(tuning::kConflictRulesShare);
      reduce_by_conflicts(share);
    } catch (const Stopped&) {
      stop.check();
      return;
    }
    const std::size_t between = kernel_.item_count();
    if (between == before) return;
    reduce_by_rows(kernel_, stop);
    if (kernel_.item_count() >= tuning::kLeftByRowRules * static_cast<double>(between) &&
        static_cast<double>(between) > tuning::kLeftByConflictRules * static_cast<double>(before)) {
      return;
    }
  }
}

void Presolved::reduce_by_rows(const Packing& packing, Stop& stop, ProofLog* proof) {
  Reduction stage(packing);
  const auto room = apply_row_rules(packing, stage, stop, proof);
  kernel_ = Model(stage.finish(packing, room, stop), stop);
  stages_.push_back(std::move(stage));
}

void Presolved::reduce_by_conflicts(Stop& stop) {
  Reduction stage(kernel_);
  {
    ShrinkingGraph graph(kernel_, stage, stop);
    ConflictRules(graph).exhaust();
  }
  if (stage.alive_count() == kernel_.item_count()) return;
  kernel_ = Model(stage.finish(kernel_, kernel_.capacities, stop), stop);
  stages_.push_back(std::move(stage));
}

Weight Presolved::offset() const {
  Weight total = 0;
  for (const Reduction& stage : stages_) total += stage.offset();
  return total;
}

std::vector<Item> Presolved::lift(std::vector<Item> chosen) const {
  for (std::size_t stage = stages_.size(); stage-- > 0;) chosen = stages_[stage].lift(chosen);
  return chosen;
}

std::vector<Item> Presolved::project(std::vector<Item> chosen) const {
  for (const Reduction& stage : stages_) chosen = stage.project(chosen);
  return chosen;
}

std::vector<Item> Presolved::origins(ItemSpan items) const {
  std::vector<Item> earlier(items.begin(), items.end());
  for (std::size_t stage = stages_.size(); stage-- > 0;) {
    for (Item& item : earlier) item = stages_[stage].origin(item);
  }
  return earlier;
}

}  // namespace locis::detail
