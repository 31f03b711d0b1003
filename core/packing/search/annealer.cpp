#include "core/packing/search/annealer.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cmath>
#include <utility>

namespace locis::detail {
namespace {

constexpr Item kSeveral = kNone - 1;
constexpr std::size_t kOffersBetweenPolls = 1024;
constexpr std::size_t kOffersDrawnTogether = 64;

/// -ln of a uniform number, to within 0.06, from the bits of a float.
float exponential(std::uint64_t random_bits) {
  const auto uniform = static_cast<float>(static_cast<std::int32_t>(random_bits >> 33) | 1);
  constexpr float kBitsOfTwoTo31 = (127 + 31) << 23;
  return (kBitsOfTwoTo31 - static_cast<float>(std::bit_cast<std::int32_t>(uniform))) *
         (0.693147F / (1 << 23));
}

}  // namespace

Annealer::Annealer(const Model& model, std::uint64_t seed)
    : model_(model),
      random_(seed),
      is_chosen_(model.item_count(), 0),
      rejections_(model.item_count()),
      blocker_(model.row_count(), kNone) {
  if (std::ranges::any_of(model.capacities, [](std::uint32_t room) { return room > 1; })) {
    load_.resize(model.row_count(), 0);
    holders_.resize(model.entry_count());
  }
}

void Annealer::reset(ItemSpan chosen) {
  std::ranges::fill(is_chosen_, 0);
  std::ranges::fill(blocker_, kNone);
  std::ranges::fill(load_, 0);
  value_ = 0;
  for (const Item item : chosen) insert(item);
}

std::vector<Item> Annealer::chosen() const {
  std::vector<Item> items;
  for (Item item = 0; item < is_chosen_.size(); ++item) {
    if (is_chosen_[item] != 0) items.push_back(item);
  }
  return items;
}

void Annealer::sweep(ItemSpan offered, double temperature, Stop& stop) {
  const auto heat = static_cast<float>(std::min(temperature, 1e16));
  std::array<std::pair<Item, float>, kOffersDrawnTogether> hopeful{};
  // Copies, which the compiler may keep in registers.
  Random random(random_.next());
  const char* const is_chosen = is_chosen_.data();
  const Rejection* const rejections = rejections_.data();
  for (std::size_t first = 0; first < offered.size(); first += kOffersBetweenPolls) {
    const ItemSpan batch =
        offered.subspan(first, std::min(kOffersBetweenPolls, offered.size() - first));
    for (std::size_t drawn = 0; drawn < batch.size(); drawn += kOffersDrawnTogether) {
      // Most offers fail on sight. Sorting those out with no branch is far quicker.
      std::size_t count = 0;
      for (std::size_t left = std::min(kOffersDrawnTogether, batch.size() - drawn); left > 0;
           --left) {
        const std::uint64_t bits = random.next();
        const Item item = batch[((bits & 0xffffffff) * batch.size()) >> 32];
        const float allowed_loss = heat * exponential(bits);
        const Rejection rejection = rejections[item];
        const int still_blocked = is_chosen[rejection.first] & is_chosen[rejection.second] &
                                  static_cast<int>(rejection.loss > allowed_loss);
        hopeful[count] = {item, allowed_loss};
        count += 1 - (is_chosen[item] | still_blocked);
      }
      for (const auto& [item, allowed_loss] : std::span(hopeful).first(count)) {
        if (is_chosen[item] != 0 || !offer(item, static_cast<Weight>(allowed_loss))) continue;
        [[maybe_unused]] const Weight before = value_;
        for (const Item victim : victims_) evict(victim);
        insert(item);
        assert(before - value_ <= static_cast<Weight>(allowed_loss));
      }
    }
    stop.check(batch.size() + std::exchange(work_, 0) / 3);
  }
  assert(agrees_with_recount());
}

bool Annealer::agrees_with_recount() const {
  for (Row row = 0; row < model_.row_count(); ++row) {
    const auto load = static_cast<std::uint32_t>(
        std::ranges::count_if(model_.rows[row], [&](Item item) { return is_chosen_[item] != 0; }));
    if (load > model_.capacities[row]) return false;
    if ((load == model_.capacities[row]) != (blocker_[row] != kNone)) return false;
  }
  return value_ == model_.weight_of(chosen());
}

// Whether the item can have a place at a loss of at most `allowed_loss`.
bool Annealer::offer(Item item, Weight allowed_loss) {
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
    if (forced && victims_.size() <= 2)
      rejections_[item] = {victims_.front(), victim, static_cast<float>(loss)};
    return false;
  }
  return true;
}

// A holder of a full row of several: one that has to go anyway, or else any.
Item Annealer::victim_in(Row row) {
  work_ += 4;
  for (const Item victim : victims_) {
    if (std::ranges::binary_search(model_.rows_of[victim], row)) return victim;
  }
  return holders_[model_.rows.start(row) + random_.below(load_[row])];
}

void Annealer::insert(Item item) {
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

void Annealer::evict(Item item) {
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

}  // namespace locis::detail
