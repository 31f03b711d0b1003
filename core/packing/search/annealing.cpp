#include "core/packing/search/annealing.hpp"

#include <algorithm>
#include <cmath>

#include "core/packing/search/conflict_walk.hpp"
#include "core/packing/search/row_walk.hpp"
#include "core/run/engine.hpp"
#include "core/run/tuning/annealing.hpp"

namespace locis::detail {
namespace {

double draw(tuning::Range range, Random& random) {
  return std::lerp(range.low, range.high, random.unit());
}

bool are_most_weights_equal(const Model& model, Random& random) {
  std::vector<Weight> sample(101);
  for (Weight& weight : sample) weight = model.weights[random.below(model.item_count())];
  std::ranges::sort(sample);
  return sample[15] == sample[85];
}

const tuning::AnnealingRegime& regime_of(const Component& component, Random& random) {
  if (component.has_weak_lp) return tuning::kWithWeakLp;
  return are_most_weights_equal(component.model, random) ? tuning::kWithEqualWeights
                                                         : tuning::kWithVariedWeights;
}

std::vector<Offer> offers_for(const Model& model, const LinearRelaxation* root, ItemSpan start,
                              const tuning::AnnealingRegime& regime, Random& random) {
  const std::vector<bool> in_start = as_flags(start, model.item_count());
  const double unit = mean_weight(model, start);
  const double exponent = draw(regime.heat_exponent, random);
  const double least_rate = draw(regime.least_rate, random);
  const double handicap = draw(regime.handicap, random);
  std::vector<Offer> offers;
  for (Item item = 0; item < model.item_count(); ++item) {
    const auto weight = static_cast<double>(model.weights[item]);
    Offer offer{item, tuning::kRateOfAWholeItem,
                static_cast<float>(std::pow(weight / unit, exponent))};
    if (root != nullptr) {
      const double loss = std::max(0.0, -root->dual_bound().reduced_cost(item));
      const double rate = least_rate + offer.rate * std::sqrt(root->point()[item]);
      const bool is_hopeless = rate < tuning::kLeastRate || loss > regime.most_loss * weight;
      if (is_hopeless && !in_start[item]) continue;
      offer.rate = static_cast<float>(std::max(rate, tuning::kLeastRate));
      offer.handicap = static_cast<float>(handicap * loss);
    }
    offers.push_back(offer);
  }
  return offers;
}

std::unique_ptr<Walk> cheaper_walk(const Component& component, std::span<const Offer> offers,
                                   ItemSpan start, std::uint64_t seed, Stop& stop) {
  const Conflicts& conflicts = component.conflicts;
  const bool has_few_pairs = conflicts.all_neighbours().entries().size() <=
                             tuning::kMostPairsPerEntryToWalk * component.model.entry_count();
  return has_few_pairs && conflicts.are_all_plain()
             ? conflict_walk(component.model, conflicts, offers, start, seed, stop)
             : row_walk(component.model, offers, start, seed);
}

/// Crosses a walk with the incumbent, as often as a small share of the work allows.
class Harvest {
 public:
  Harvest(Component& component, const Walk& walk, const Stop& stop)
      : component_(component), walk_(walk), crossed_at_(stop.spent()) {}

  /// A value above this is worth a crossover now.
  Weight to_beat(const Stop& stop) const {
    return stop.spent() - crossed_at_ >= cost_ ? component_.incumbent.value() : kMaxTotalWeight;
  }
  bool is_due(const Stop& stop) const {
    return stop.spent() - crossed_at_ >= tuning::kCrossoverOneIn * cost_;
  }
  void cross(Stop& stop) {
    const std::uint64_t before = stop.spent();
    stop.spend(component_.model.item_count() / 4);
    cross_into(component_.incumbent, walk_.chosen(), component_.model, stop);
    crossed_at_ = stop.spent();
    cost_ = crossed_at_ - before;
  }

 private:
  Component& component_;
  const Walk& walk_;
  std::uint64_t crossed_at_;
  std::uint64_t cost_ = component_.sweep_work();
};

}  // namespace

std::vector<Item> anneal(Component& component, const LinearRelaxation* root, ItemSpan start,
                         Heating heating, std::uint64_t work, Random& random, Stop& stop) {
  const Model& model = component.model;
  const tuning::AnnealingRegime& regime = regime_of(component, random);
  double hottest = draw(regime.hottest, random) * mean_weight(model, start);
  double cooling = regime.cooling;
  if (heating == Heating::polish) {
    hottest *= cooling * tuning::kPolishHeat;
    cooling = tuning::kPolishCooling;
  }
  std::unique_ptr<Walk> walk;
  try {
    stop.check(8 * model.item_count());
    walk = cheaper_walk(component, offers_for(model, root, start, regime, random), start,
                        random.next(), stop);
    Harvest harvest(component, *walk, stop);
    for (Budget budget(work, stop); !budget.over() && !component.incumbent.settled();) {
      const double done = 1 - static_cast<double>(budget.left()) / static_cast<double>(work);
      const Weight to_beat = harvest.to_beat(stop);
      walk->sweep(hottest * std::pow(cooling, done), to_beat, stop);
      stop.check(16);
      if (walk->value() > to_beat || (done > tuning::kTooHotToCross && harvest.is_due(stop)))
        harvest.cross(stop);
    }
    walk->sweep(0, kMaxTotalWeight, stop);
  } catch (const Stopped&) {
    // A walk holds a solution at every moment.
  }
  return walk ? walk->chosen() : std::vector(start.begin(), start.end());
}

}  // namespace locis::detail
