#include "core/packing/search/conflict_walk.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cmath>

#include "core/support/random.hpp"

namespace locis::detail {
namespace {

/// Offers are judged in blocks, which the compiler turns into vector instructions.
constexpr std::size_t kBlock = 64;
/// Each stretch of a sweep reads its random numbers from another place of one table.
constexpr std::size_t kStretch = 32 * kBlock;
constexpr std::size_t kDraws = std::size_t{1} << 15;

const std::vector<float>& exponential_draws() {
  static const std::vector<float> draws = [] {
    std::vector<float> quantiles(kDraws + kStretch);
    for (std::size_t rank = 0; rank < quantiles.size(); ++rank) {
      quantiles[rank] =
          -std::log((static_cast<float>(rank) + 0.5F) / static_cast<float>(quantiles.size()));
    }
    Random(0).shuffle(quantiles);
    return quantiles;
  }();
  return draws;
}

/// Bytes that are 0 or 1, as the bits of a word.
std::uint64_t as_bits(const std::array<std::uint8_t, kBlock>& flags) {
  static_assert(std::endian::native == std::endian::little);
  constexpr std::uint64_t kGathersLowBits = 0x0102040810204080ULL;
  const auto words = std::bit_cast<std::array<std::uint64_t, kBlock / 8>>(flags);
  std::uint64_t bits = 0;
  for (std::size_t word = 0; word < words.size(); ++word)
    bits |= (words[word] * kGathersLowBits >> 56) << (8 * word);
  return bits;
}

class ConflictWalk final : public Walk {
 public:
  ConflictWalk(const Model& model, const Conflicts& conflicts, std::span<const Offer> offers,
               ItemSpan start, std::uint64_t seed, Stop& stop)
      : model_(model), random_(seed), victims_(offers.size()) {
    std::vector<Place> place_of(model.item_count(), kNone);
    for (const Offer& offer : offers) {
      place_of[offer.item] = static_cast<Place>(items_.size());
      items_.push_back(offer.item);
    }
    double largest_loss = 1;
    for (const Offer& offer : offers) {
      stop.check(16 + conflicts.neighbours(offer.item).size() / 2);
      Weight around = model.weights[offer.item];
      for (const Item rival : conflicts.neighbours(offer.item)) {
        if (place_of[rival] == kNone) continue;
        rivals_.push(place_of[rival]);
        around += model.weights[rival];
      }
      rivals_.close();
      largest_loss = std::max(largest_loss, static_cast<double>(around) + offer.handicap);
    }
    // A power of two, so that small weights stay exact and their ties stay ties.
    scale_ = std::exp2(std::floor(std::log2(kLargestLoss / largest_loss)));
    for (const Offer& offer : offers) add(offer);
    const std::size_t padded = (items_.size() + kBlock - 1) / kBlock * kBlock;
    losses_.resize(padded, kChosen);
    heats_.resize(padded, 0);
    reluctances_.resize(padded, 0);
    for (const Item item : start) push_in(place_of[item], stop);
  }

  void sweep(double temperature, Weight to_beat, Stop& stop) override {
    const auto heat = static_cast<float>(scale_ * temperature);
    for (std::size_t start = 0; start < losses_.size(); start += kStretch) {
      const std::size_t end = std::min(start + kStretch, losses_.size());
      stop.check(4 + (end - start) / 8);
      const float* draws = &exponential_draws()[random_.below(kDraws)];
      for (std::size_t first = start; first < end; first += kBlock, draws += kBlock) {
        if (sweep_block(first, heat, draws, to_beat, stop)) return;
      }
    }
  }

  Weight value() const override { return value_; }

  std::vector<Item> chosen() const override {
    std::vector<Item> items;
    for (Place place = 0; place < items_.size(); ++place) {
      if (is_chosen(losses_[place])) items.push_back(items_[place]);
    }
    assert(model_.weight_of(items) == value_);
    return items;
  }

 private:
  /// Of an item among the offers.
  using Place = std::uint32_t;
  /// A weight, times `scale_` and rounded.
  using Loss = std::int32_t;

  /// Is added to the loss of an item for as long as it is chosen.
  static constexpr Loss kChosen = 1 << 30;
  static constexpr double kLargestLoss = kChosen >> 2;
  static bool is_chosen(Loss loss) { return loss > kChosen / 2; }

  void add(const Offer& offer) {
    weights_.push_back(static_cast<Loss>(scale_ * static_cast<double>(model_.weights[offer.item])));
    losses_.push_back(static_cast<Loss>(scale_ * offer.handicap) - weights_.back());
    heats_.push_back(offer.heat);
    // An exponential draw that passes this is again one.
    reluctances_.push_back(-std::log(offer.rate));
  }

  /// True if the value is above `to_beat`.
  bool sweep_block(std::size_t first, float heat, const float* draws, Weight to_beat, Stop& stop) {
    const Loss* const losses = &losses_[first];
    const float* const heats = &heats_[first];
    const float* const reluctances = &reluctances_[first];
    std::array<float, kBlock> allowed;
    std::array<std::uint8_t, kBlock> passes;
    for (std::size_t offset = 0; offset < kBlock; ++offset) {
      allowed[offset] = heat * heats[offset] * (draws[offset] - reluctances[offset]);
      passes[offset] = static_cast<float>(losses[offset]) < allowed[offset] ? 1 : 0;
    }
    for (std::uint64_t passing = as_bits(passes); passing != 0; passing &= passing - 1) {
      // An earlier move of the block may have changed its loss.
      const int offset = std::countr_zero(passing);
      const Loss loss = losses[offset];
      if (is_chosen(loss) || static_cast<float>(loss) >= allowed[offset]) continue;
      push_in(first + offset, stop);
      if (value_ > to_beat) return true;
    }
    return false;
  }

  void push_in(Place place, Stop& stop) {
    Loss* const losses = losses_.data();
    Place* const victims = victims_.data();
    std::size_t victim_count = 0;
    std::size_t steps = 40 + rivals_[place].size();
    const Loss weight = weights_[place];
    for (const Place rival : rivals_[place]) {
      victims[victim_count] = rival;
      victim_count += is_chosen(losses[rival]) ? 1 : 0;
      losses[rival] += weight;
    }
    losses[place] += kChosen;
    value_ += model_.weights[items_[place]];
    for (const Place victim : std::span(victims, victim_count)) {
      const Loss freed = weights_[victim];
      for (const Place rival : rivals_[victim]) losses[rival] -= freed;
      losses[victim] -= kChosen;
      value_ -= model_.weights[items_[victim]];
      steps += 20 + rivals_[victim].size();
    }
    stop.spend(steps / 8);
  }

  const Model& model_;
  Random random_;
  double scale_ = 1;
  std::vector<Item> items_;
  Lists<Place> rivals_;
  std::vector<Loss> weights_;
  std::vector<Loss> losses_;
  std::vector<float> heats_;
  std::vector<float> reluctances_;
  std::vector<Place> victims_;
  Weight value_ = 0;
};

}  // namespace

std::unique_ptr<Walk> conflict_walk(const Model& model, const Conflicts& conflicts,
                                    std::span<const Offer> offers, ItemSpan start,
                                    std::uint64_t seed, Stop& stop) {
  return std::make_unique<ConflictWalk>(model, conflicts, offers, start, seed, stop);
}

}  // namespace locis::detail
