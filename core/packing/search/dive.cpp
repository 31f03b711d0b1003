#include "core/packing/search/dive.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/packing/lp/cutting.hpp"
#include "core/packing/model/greedy.hpp"
#include "core/packing/model/rivals.hpp"
#include "core/run/engine.hpp"
#include "core/run/tuning/packing.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {

Dive::Dive(const Component& component, LinearRelaxation root, double pace, std::uint64_t seed)
    : component_(component),
      relaxation_(std::move(root)),
      pace_(pace),
      random_(seed),
      weight_exponent_(
          std::lerp(tuning::kLeastWeightExponent, tuning::kMostWeightExponent, random_.unit())),
      noise_(tuning::kMostDiveNoise * random_.unit()),
      room_(component.model.capacities) {}

std::optional<std::vector<Item>> Dive::advance(std::uint64_t work, Stop& stop) {
  try {
    for (const Budget budget(work, stop); step(stop);) {
      if (budget.left() == 0) return std::nullopt;
    }
  } catch (const Stopped&) {
    if (!is_quick_to_finish(component_.model.entry_count())) throw;
  }
  Stop never;
  return take_greedily(component_.model, highest_first(relaxation_.point()), never);
}

/// False if no item is fractional.
bool Dive::step(Stop& stop) {
  const std::vector<Item> items = next_to_take(stop);
  if (items.empty()) return false;
  for (const Item item : items) take(item);
  relaxation_.iterate(tuning::kDivePasses, stop);
  if (++rounds_ % tuning::kDiveRoundsBetweenCuts == 0 && component_.run.uses(EngineId::cuts)) {
    renew_cuts(component_.model, component_.conflicts, relaxation_, tuning::kMembersOfADiveCut,
               random_, stop);
    relaxation_.iterate(tuning::kDivePasses, stop);
  }
  return true;
}

std::vector<Item> Dive::next_to_take(Stop& stop) {
  const Model& model = component_.model;
  std::vector<std::pair<double, Item>> ranked;
  double mass = 0;
  for (Item item = 0; item < model.item_count(); ++item) {
    const float value = relaxation_.point()[item];
    if (value < tuning::kDiveIntegral || value > 1 - tuning::kDiveIntegral) continue;
    mass += value;
    const double factor = std::pow(static_cast<double>(model.weights[item]), weight_exponent_);
    ranked.emplace_back(-value * factor * (1 + noise_ * random_.unit()), item);
  }
  stop.check(model.item_count() + 8 * ranked.size());
  const auto count = std::min(ranked.size(), static_cast<std::size_t>(1 + pace_ * mass));
  std::ranges::partial_sort(ranked, ranked.begin() + static_cast<std::ptrdiff_t>(count));
  std::vector<Item> items;
  for (std::size_t i = 0; i < count; ++i) items.push_back(ranked[i].second);
  return items;
}

void Dive::take(Item item) {
  if (relaxation_.is_fixed(item)) return;
  relaxation_.fix(item, true);
  occupy_rows(component_.model, item, room_, [&](Item rival) {
    if (!relaxation_.is_fixed(rival)) relaxation_.fix(rival, false);
  });
}

}  // namespace locis::detail
