#include "core/packing/search/dive.hpp"

#include <algorithm>
#include <cmath>

#include "core/packing/proof/cutting.hpp"
#include "core/packing/search/greedy.hpp"

namespace locis::detail {
namespace {

constexpr double kMostNoise = 0.3;
constexpr unsigned kPasses = 30;
constexpr unsigned kRoundsBetweenCuts = 4;
constexpr float kIntegral = 0.015F;
constexpr std::size_t kMostMembersOfACut = 20;

struct Taste {
  double pace;
  double for_weight;
  double noise;
};

std::vector<Item> next_to_take(const Model& model, const LinearRelaxation& relaxation, Taste taste,
                               Random& random, Stop& stop) {
  std::vector<std::pair<double, Item>> ranked;
  double mass = 0;
  for (Item item = 0; item < model.item_count(); ++item) {
    const float value = relaxation.point()[item];
    if (value < kIntegral || value > 1 - kIntegral) continue;
    mass += value;
    const double heft = std::pow(static_cast<double>(model.weights[item]), taste.for_weight);
    ranked.emplace_back(-value * heft * (1 + taste.noise * random.unit()), item);
  }
  stop.check(model.item_count() + 8 * ranked.size());
  const auto count = std::min(ranked.size(), static_cast<std::size_t>(1 + taste.pace * mass));
  std::ranges::partial_sort(ranked, ranked.begin() + static_cast<std::ptrdiff_t>(count));
  std::vector<Item> items;
  for (std::size_t i = 0; i < count; ++i) items.push_back(ranked[i].second);
  return items;
}

void take(const Model& model, Item item, std::vector<std::uint32_t>& room,
          LinearRelaxation& relaxation) {
  if (relaxation.is_fixed(item)) return;
  relaxation.fix(item, true);
  for (const Row row : model.rows_of[item]) {
    if (--room[row] > 0) continue;
    for (const Item rival : model.rows[row]) {
      if (!relaxation.is_fixed(rival)) relaxation.fix(rival, false);
    }
  }
}

}  // namespace

std::vector<Item> dive(const Component& component, LinearRelaxation relaxation, double pace,
                       Random& random, Stop& stop) {
  const Model& model = component.model();
  const Taste taste{pace, 0.25 + 0.5 * random.unit(), kMostNoise * random.unit()};
  std::vector<std::uint32_t> room = model.capacities;
  try {
    for (unsigned round = 1;; ++round) {
      const auto items = next_to_take(model, relaxation, taste, random, stop);
      if (items.empty()) break;
      for (const Item item : items) take(model, item, room, relaxation);
      relaxation.iterate(kPasses, stop);
      if (round % kRoundsBetweenCuts != 0) continue;
      renew_cuts(model, component.conflicts(), relaxation, kMostMembersOfACut, random, stop);
      relaxation.iterate(kPasses, stop);
    }
  } catch (const Stopped&) {
    if (!model.is_quick_to_finish()) throw;
  }
  Stop never;
  return take_greedily(model, highest_first(relaxation.point(), never), never);
}

}  // namespace locis::detail
