#include "core/packing/presolve/reduction.hpp"

#include <algorithm>
#include <utility>

#include "core/packing/model/row_set.hpp"

namespace locis::detail {

Reduction::Reduction(const Packing& packing)
    : weights_(packing.weights),
      alive_(packing.item_count(), 1),
      heir_(packing.item_count(), kNone),
      alive_count_(packing.item_count()) {}

void Reduction::drop(Item item) {
  alive_[item] = 0;
  --alive_count_;
}

void Reduction::record(Item item, bool with_others, ItemSpan others) {
  steps_.push_back({item, with_others});
  others_.add(others);
  drop(item);
}

void Reduction::take_unless(Item item, ItemSpan rivals) {
  offset_ += weights_[item];
  for (const Item rival : rivals) weights_[rival] -= weights_[item];
  record(item, false, rivals);
}

void Reduction::fold(Item centre, ItemSpan around) {
  take_unless(centre, around.first(1));
  for (const Item merged : around.subspan(1)) {
    heir_[merged] = around.front();
    merge_twin(around.front(), merged);
  }
}

void Reduction::merge_twin(Item kept, Item twin) {
  weights_[kept] += weights_[twin];
  record(twin, true, {&kept, 1});
}

Item Reduction::heir_of(Item item) {
  Item last = item;
  while (heir_[last] != kNone) last = heir_[last];
  while (item != last) item = std::exchange(heir_[item], last);
  return last;
}

Packing Reduction::finish(const Packing& packing, std::span<const std::uint32_t> room, Stop& stop) {
  Packing left;
  std::vector<Item> renamed(packing.item_count(), kNone);
  for (Item item = 0; item < packing.item_count(); ++item) {
    if (!alive(item)) continue;
    renamed[item] = left.item_count();
    left.weights.push_back(weights_[item]);
    survivors_.push_back(item);
  }
  RowSet rows(left);
  std::vector<Item> items;
  for (Row row = 0; row < packing.row_count(); ++row) {
    stop.check(8 + 2 * packing.rows[row].size());
    items.clear();
    for (const Item item : packing.rows[row]) {
      if (const Item now = renamed[heir_of(item)]; now != kNone) items.push_back(now);
    }
    if (items.size() > room[row]) rows.add(items, room[row]);
  }
  weights_ = std::vector<Weight>();
  heir_ = std::vector<Item>();
  return left;
}

std::vector<Item> Reduction::lift(ItemSpan chosen) const {
  std::vector<bool> is_chosen(alive_.size(), false);
  std::vector<Item> whole;
  const auto choose = [&](Item item) {
    is_chosen[item] = true;
    whole.push_back(item);
  };
  for (const Item item : chosen) choose(survivors_[item]);
  for (std::size_t step = steps_.size(); step-- > 0;) {
    const bool any = std::ranges::any_of(others_[step], [&](Item item) { return is_chosen[item]; });
    if (any == steps_[step].with_others) choose(steps_[step].item);
  }
  return whole;
}

std::vector<Item> Reduction::project(ItemSpan chosen) const {
  const std::vector<bool> is_chosen = as_flags(chosen, alive_.size());
  std::vector<Item> left;
  for (Item item = 0; item < survivors_.size(); ++item) {
    if (is_chosen[survivors_[item]]) left.push_back(item);
  }
  return left;
}

}  // namespace locis::detail
