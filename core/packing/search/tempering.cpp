#include "core/packing/search/tempering.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>

#include "core/run/tuning/packing.hpp"
#include "core/support/random.hpp"

namespace locis::detail {
namespace {

/// Items are compared in blocks of this many, which the compiler turns into vector instructions.
constexpr std::size_t kBlock = 16;
/// Weights are scaled to whole numbers up to this, so that sums of floats stay exact.
constexpr double kHeaviest = 1 << 14;

class Tempering final : public Engine {
 public:
  Tempering(Component& component, std::uint64_t seed, Stop& stop)
      : model_(component.model),
        conflicts_(component.conflicts),
        incumbent_(component.incumbent),
        random_(seed),
        scale_(kHeaviest / static_cast<double>(std::ranges::max(model_.weights))),
        padded_count_((model_.item_count() + kBlock - 1) / kBlock * kBlock),
        exponentials_(tuning::kTemperingDraws + padded_count_) {
    stop.check(10 * exponentials_.size());
    for (float& draw : exponentials_) draw = static_cast<float>(-std::log1p(-random_.unit()));
    Replica empty{std::vector<float>(padded_count_, kNever),
                  std::vector<Item>(model_.row_count(), kNone)};
    const auto root = component.root.get();
    const auto scaled = [&](double weight) {
      return static_cast<float>(std::round(scale_ * weight));
    };
    for (Item item = 0; item < model_.item_count(); ++item) {
      weights_.push_back(scaled(static_cast<double>(model_.weights[item])));
      const double reduced_cost = root ? root->dual_bound().reduced_cost(item) : 0;
      least_losses_.push_back(scaled(std::max(0.0, -reduced_cost)) - weights_.back());
      empty.losses[item] = least_losses_.back();
    }
    replicas_.assign(tuning::kReplicas, empty);
  }

  bool take_turn(std::uint64_t work, Stop& stop) override {
    const std::vector<Item> best = incumbent_.solution();
    const double unit =
        scale_ * static_cast<double>(model_.weight_of(best)) / static_cast<double>(best.size());
    const auto temperature = [&](std::size_t place) {
      const double height = static_cast<double>(place) / (tuning::kReplicas - 1);
      return unit * tuning::kColdestReplica *
             std::pow(tuning::kHottestReplica / tuning::kColdestReplica, height);
    };
    for (Budget budget(std::max(work, tuning::kTemperingTurn), stop);
         !budget.over() && !incumbent_.settled();) {
      for (std::size_t place = 0; place < replicas_.size(); ++place) {
        const auto heat = static_cast<float>(temperature(place));
        for (unsigned round = 0; round < tuning::kSweepsBetweenTrades; ++round)
          sweep(replicas_[place], heat, stop);
      }
      for (std::size_t place = random_.below(2); place + 1 < replicas_.size(); place += 2) {
        const double lead =
            scale_ * static_cast<double>(replicas_[place].value - replicas_[place + 1].value);
        if (lead * (1 / temperature(place) - 1 / temperature(place + 1)) < *draws()) {
          std::swap(replicas_[place], replicas_[place + 1]);
        }
      }
    }
    assert(std::ranges::all_of(replicas_, [&](const Replica& each) {
      return each.value == model_.weight_of(chosen(each));
    }));
    cross_into(incumbent_, chosen(replicas_[0]), model_, stop);
    return true;
  }

 private:
  static constexpr float kNever = std::numeric_limits<float>::infinity();

  struct Replica {
    /// The weight of an item's chosen rivals, plus its least loss; kNever for one that is chosen.
    std::vector<float> losses;
    /// Of each row.
    std::vector<Item> holders;
    Weight value = 0;
  };

  /// As many as there are items, each exponentially distributed.
  const float* draws() { return &exponentials_[random_.below(tuning::kTemperingDraws)]; }

  void sweep(Replica& replica, float heat, Stop& stop) {
    const float* const losses = replica.losses.data();
    const float* const allowed = draws();
    for (std::size_t first = 0; first < padded_count_; first += kBlock) {
      int accepted = 0;
      for (std::size_t offset = 0; offset < kBlock; ++offset) {
        accepted += losses[first + offset] < heat * allowed[first + offset] ? 1 : 0;
      }
      if (accepted == 0) continue;
      for (Item item = first; item < first + kBlock; ++item) {
        if (losses[item] < heat * allowed[item]) force_in(item, replica, stop);
      }
    }
    stop.check(4 + padded_count_ / 16);
  }

  void force_in(Item item, Replica& replica, Stop& stop) {
    for (const Row row : model_.rows_of[item]) {
      if (replica.holders[row] != kNone) set(replica.holders[row], false, replica, stop);
    }
    set(item, true, replica, stop);
    if (replica.value > incumbent_.value()) cross_into(incumbent_, chosen(replica), model_, stop);
  }

  void set(Item item, bool is_chosen, Replica& replica, Stop& stop) const {
    const ItemSpan rivals = conflicts_.neighbours(item);
    stop.spend(4 + rivals.size() / 8 + model_.rows_of[item].size() / 4);
    const float change = is_chosen ? weights_[item] : -weights_[item];
    for (const Item rival : rivals) replica.losses[rival] += change;
    replica.losses[item] = is_chosen ? kNever : least_losses_[item];
    for (const Row row : model_.rows_of[item]) replica.holders[row] = is_chosen ? item : kNone;
    replica.value += is_chosen ? model_.weights[item] : -model_.weights[item];
  }

  std::vector<Item> chosen(const Replica& replica) const {
    std::vector<Item> items;
    for (Item item = 0; item < model_.item_count(); ++item) {
      if (replica.losses[item] == kNever) items.push_back(item);
    }
    return items;
  }

  const Model& model_;
  const Conflicts& conflicts_;
  SetIncumbent& incumbent_;
  Random random_;
  double scale_;
  std::size_t padded_count_;
  std::vector<float> weights_;
  /// With no rival chosen. What the LP holds against an item counts as a loss, which guides the
  /// search.
  std::vector<float> least_losses_;
  std::vector<float> exponentials_;
  std::vector<Replica> replicas_;  // from cold to hot
};

}  // namespace

std::unique_ptr<Engine> tempering_search(Component& component, std::uint64_t seed, Stop& stop) {
  if (component.model.item_count() > tuning::kMostItemsToTemper ||
      !component.conflicts.are_all_rules())
    return nullptr;
  return std::make_unique<Tempering>(component, seed, stop);
}

}  // namespace locis::detail
