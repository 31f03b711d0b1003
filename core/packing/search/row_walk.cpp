#include "core/packing/search/row_walk.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>

#include "core/support/random.hpp"

namespace locis::detail {
namespace {

constexpr Item kSeveral = kNone - 1;
constexpr auto kHugeLoss = static_cast<float>(kMaxTotalWeight);
constexpr std::size_t kOffersBetweenPolls = 1024;
constexpr std::size_t kOffersDrawnTogether = 64;

/// -ln of a uniform number, to within 0.06, from the bits of a float.
float exponential(std::uint64_t random_bits) {
  const auto uniform = static_cast<float>(static_cast<std::int32_t>(random_bits >> 33) | 1);
  constexpr float kBitsOfTwoTo31 = (127 + 31) << 23;
  return (kBitsOfTwoTo31 - static_cast<float>(std::bit_cast<std::int32_t>(uniform))) *
         (0.693147F / (1 << 23));
}

class RowWalk final : public Walk {
 public:
  RowWalk(const Model& model, std::span<const Offer> offers, ItemSpan start, std::uint64_t seed);

  void sweep(double temperature, Weight to_beat, Stop& stop) override;
  Weight value() const override { return value_; }
  std::vector<Item> chosen() const override;

 private:
  struct Prospect {
    /// Two rivals that cost the item `loss` for as long as both are chosen.
    Item first = 0;
    Item second = 0;
    float loss = -std::numeric_limits<float>::infinity();
    /// As in its Offer.
    float heat = 1;
    float handicap = 0;
  };

  bool offer(Item item, Weight allowed_loss);
  Item victim_in(Row row);
  void insert(Item item);
  void evict(Item item);
  [[maybe_unused]] bool agrees_with_recount() const;

  const Model& model_;
  Random random_;
  std::vector<Item> offered_;  // each as often as its rate asks
  std::vector<char> is_chosen_;
  std::vector<Prospect> prospects_;
  std::vector<Item> blocker_;  // the holder of a full row of capacity 1, else kNone or kSeveral
  std::vector<std::uint32_t> load_;
  std::vector<Item> holders_;  // parallel to the rows' entries, for capacities above 1
  std::vector<Item> victims_;
  Weight value_ = 0;
  std::uint64_t work_ = 0;
};

RowWalk::RowWalk(const Model& model, std::span<const Offer> offers, ItemSpan start,
                 std::uint64_t seed)
    : model_(model),
      random_(seed),
      is_chosen_(model.item_count(), 0),
      prospects_(model.item_count()),
      blocker_(model.row_count(), kNone) {
  if (std::ranges::any_of(model.capacities, [](std::uint32_t room) { return room > 1; })) {
    load_.resize(model.row_count(), 0);
    holders_.resize(model.entry_count());
  }
  for (const Item item : start) insert(item);
  const double mean_rate = std::transform_reduce(offers.begin(), offers.end(), 0.0, std::plus(),
                                                 [](const Offer& each) { return each.rate; }) /
                           static_cast<double>(offers.size());
  for (const Offer& each : offers) {
    const auto copies = static_cast<std::size_t>(each.rate / mean_rate + random_.unit());
    offered_.insert(offered_.end(), std::max<std::size_t>(copies, is_chosen_[each.item]),
                    each.item);
    prospects_[each.item].heat = each.heat;
    prospects_[each.item].handicap = each.handicap;
  }
}

std::vector<Item> RowWalk::chosen() const {
  std::vector<Item> items;
  for (Item item = 0; item < is_chosen_.size(); ++item) {
    if (is_chosen_[item] != 0) items.push_back(item);
  }
  return items;
}

void RowWalk::sweep(double temperature, Weight to_beat, Stop& stop) {
  const auto heat = static_cast<float>(temperature);
  std::array<std::pair<Item, float>, kOffersDrawnTogether> hopeful{};
  // Copies, which the compiler may keep in registers.
  Random random(random_.next());
  const char* const is_chosen = is_chosen_.data();
  const Prospect* const prospects = prospects_.data();
  for (std::size_t first = 0; first < offered_.size(); first += kOffersBetweenPolls) {
    const ItemSpan batch =
        std::span(offered_).subspan(first, std::min(kOffersBetweenPolls, offered_.size() - first));
    stop.check(batch.size() + std::exchange(work_, 0) / 3);
    for (std::size_t drawn = 0; drawn < batch.size(); drawn += kOffersDrawnTogether) {
      // Most offers fail on sight. Sorting those out with no branch is far quicker.
      std::size_t count = 0;
      for (std::size_t left = std::min(kOffersDrawnTogether, batch.size() - drawn); left > 0;
           --left) {
        const std::uint64_t bits = random.next();
        const Item item = batch[((bits & 0xffffffff) * batch.size()) >> 32];
        const Prospect prospect = prospects[item];
        const float allowed_loss = heat * prospect.heat * exponential(bits) - prospect.handicap;
        const int still_blocked = is_chosen[prospect.first] & is_chosen[prospect.second] &
                                  static_cast<int>(prospect.loss > allowed_loss);
        hopeful[count] = {item, allowed_loss};
        count += 1 - (is_chosen[item] | still_blocked);
      }
      for (const auto& [item, drawn_loss] : std::span(hopeful).first(count)) {
        const auto allowed_loss =
            static_cast<Weight>(std::floor(std::clamp(drawn_loss, -kHugeLoss, kHugeLoss)));
        if (is_chosen[item] != 0 || !offer(item, allowed_loss)) continue;
        [[maybe_unused]] const Weight before = value_;
        for (const Item victim : victims_) evict(victim);
        insert(item);
        assert(victims_.empty() || before - value_ <= allowed_loss);
        if (value_ > to_beat) return;
      }
    }
  }
  assert(agrees_with_recount());
}

bool RowWalk::agrees_with_recount() const {
  for (Row row = 0; row < model_.row_count(); ++row) {
    const auto load = static_cast<std::uint32_t>(
        std::ranges::count_if(model_.rows[row], [&](Item item) { return is_chosen_[item] != 0; }));
    if (load > model_.capacities[row]) return false;
    if ((load == model_.capacities[row]) != (blocker_[row] != kNone)) return false;
  }
  return value_ == model_.weight_of(chosen());
}

// Whether the item can have a place at a loss of at most `allowed_loss`.
bool RowWalk::offer(Item item, Weight allowed_loss) {
  victims_.clear();
  work_ += 12;
  Weight loss = -model_.weights[item];
  bool forced = true;
  Item latest = kNone;
  for (const Row row : model_.rows_of[item]) {
    ++work_;
    Item victim = blocker_[row];
    if (victim == kNone || victim == latest) continue;
    if (victim == kSeveral) {
      victim = victim_in(row);
      forced = false;
    }
    latest = victim;
    if (std::ranges::find(victims_, victim) != victims_.end()) continue;
    victims_.push_back(victim);
    loss += model_.weights[victim];
    if (loss <= allowed_loss) continue;
    if (forced && victims_.size() <= 2) {
      prospects_[item].first = victims_.front();
      prospects_[item].second = victim;
      prospects_[item].loss = static_cast<float>(loss);
    }
    return false;
  }
  return true;
}

// A holder of a full row of several: one that has to go anyway, or else any.
Item RowWalk::victim_in(Row row) {
  work_ += 4;
  for (const Item victim : victims_) {
    if (std::ranges::binary_search(model_.rows_of[victim], row)) return victim;
  }
  return holders_[model_.rows.start(row) + random_.below(load_[row])];
}

void RowWalk::insert(Item item) {
  is_chosen_[item] = 1;
  value_ += model_.weights[item];
  work_ += 8 + model_.rows_of[item].size();
  for (const Row row : model_.rows_of[item]) {
    if (load_.empty() || model_.capacities[row] == 1) {
      blocker_[row] = item;
      continue;
    }
    holders_[model_.rows.start(row) + load_[row]++] = item;
    if (load_[row] == model_.capacities[row]) blocker_[row] = kSeveral;
  }
}

void RowWalk::evict(Item item) {
  is_chosen_[item] = 0;
  value_ -= model_.weights[item];
  work_ += 8 + model_.rows_of[item].size();
  for (const Row row : model_.rows_of[item]) {
    blocker_[row] = kNone;
    if (load_.empty() || model_.capacities[row] == 1) continue;
    Item* const first = holders_.data() + model_.rows.start(row);
    const std::uint32_t last = --load_[row];
    work_ += last;
    *std::find(first, first + last, item) = first[last];
  }
}

}  // namespace

std::unique_ptr<Walk> row_walk(const Model& model, std::span<const Offer> offers, ItemSpan start,
                               std::uint64_t seed) {
  return std::make_unique<RowWalk>(model, offers, start, seed);
}

}  // namespace locis::detail
