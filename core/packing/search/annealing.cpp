#include "core/packing/search/annealing.hpp"

#include <algorithm>
#include <cmath>

#include "core/packing/search/annealer.hpp"
#include "core/packing/search/neighbourhoods.hpp"
#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

/// The median weight of a sample, times a random factor unless most weights are equal.
double typical_weight(const Model& model, Random& random) {
  std::vector<Weight> sample(101);
  for (Weight& weight : sample) weight = model.weights[random.below(model.item_count())];
  std::ranges::sort(sample);
  const auto median = static_cast<double>(sample[50]);
  return sample[15] == sample[85]
             ? median
             : median * random.log_uniform(tuning::kLeastWeightFactor, tuning::kMostWeightFactor);
}

std::vector<Item> items_to_offer(const Model& model, const LinearRelaxation* root, ItemSpan start,
                                 Random& random) {
  const std::vector<bool> in_start = as_flags(start, model.item_count());
  const std::vector<bool> promising = promising_items(model, root, random);
  const double favour = tuning::kMostFavour * random.unit();
  std::vector<Item> items;
  for (Item item = 0; item < model.item_count(); ++item) {
    if (!promising[item] && !in_start[item]) continue;
    const auto extra = root == nullptr ? 0 : std::lround(favour * root->point()[item]);
    items.insert(items.end(), 1 + extra, item);
  }
  return items;
}

}  // namespace

std::vector<Item> anneal(Component& component, const LinearRelaxation* root, ItemSpan start,
                         Cooling cooling, std::uint64_t work, Random& random, Stop& stop) {
  const Model& model = component.model;
  SetIncumbent& incumbent = component.incumbent;
  const double unit = typical_weight(model, random);
  const std::vector<Item> offered = items_to_offer(model, root, start, random);
  Annealer annealer(model, random.next());
  annealer.reset(start);
  const std::uint64_t began = stop.spent();
  std::uint64_t merged_at = began;
  try {
    stop.check(2 * model.item_count());
    while (stop.spent() < began + work && !incumbent.settled()) {
      const double done = static_cast<double>(stop.spent() - began) / static_cast<double>(work);
      annealer.sweep(offered, unit / std::lerp(1 / cooling.hottest, 1 / cooling.coldest, done),
                     stop);
      stop.check(16);
      if (annealer.value() > incumbent.value() && stop.spent() - merged_at > model.entry_count()) {
        cross_into(incumbent, annealer.chosen(), model, stop);
        merged_at = stop.spent();
      }
    }
    annealer.sweep(offered, 0, stop);
  } catch (const Stopped&) {
    // The annealer holds a solution at every moment.
  }
  return annealer.chosen();
}

}  // namespace locis::detail
