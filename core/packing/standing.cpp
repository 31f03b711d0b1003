#include "core/packing/standing.hpp"

#include <algorithm>
#include <utility>

#include <boost/pending/disjoint_sets.hpp>

namespace locis::detail {
namespace {

enum Side : std::uint8_t { kOld = 1, kNew = 2, kBoth = kOld | kNew };

std::vector<Item> crossover(const Model& model, ItemSpan old, ItemSpan offered, Stop& stop) {
  std::vector<std::uint8_t> side(model.item_count(), 0);
  for (const Item item : old) side[item] = kOld;
  std::vector<Item> either(old.begin(), old.end());
  for (const Item item : offered) {
    if (side[item] == 0) either.push_back(item);
    side[item] |= kNew;
  }
  std::vector<std::uint32_t> load(model.row_count(), 0);
  for (const Item item : either) {
    stop.check(4 + model.rows_of[item].size());
    for (const Row row : model.rows_of[item]) ++load[row];
  }
  // Only a row that cannot hold both solutions ties its items together.
  boost::disjoint_sets_with_storage<> pieces(either.size());
  std::vector<std::uint32_t> first_in(model.row_count(), kNone);
  for (std::uint32_t i = 0; i < either.size(); ++i) {
    if (side[either[i]] == kBoth) continue;
    stop.check(4);
    for (const Row row : model.rows_of[either[i]]) {
      if (load[row] <= model.capacities[row]) continue;
      if (first_in[row] == kNone) first_in[row] = i;
      pieces.union_set(first_in[row], i);
    }
  }
  std::vector<Weight> gain(either.size(), 0);
  for (std::uint32_t i = 0; i < either.size(); ++i) {
    const Weight weight = model.weights[either[i]];
    if (side[either[i]] != kBoth)
      gain[pieces.find_set(i)] += side[either[i]] == kNew ? weight : -weight;
  }
  std::vector<Item> mixed;
  for (std::uint32_t i = 0; i < either.size(); ++i) {
    const Side winner = gain[pieces.find_set(i)] >= 0 ? kNew : kOld;
    if ((side[either[i]] & winner) != 0) mixed.push_back(either[i]);
  }
  return mixed;
}

}  // namespace

Standing::Standing(const Model& model, std::vector<Item> chosen, Weight bound)
    : model_(model), chosen_(std::move(chosen)), value_(model.weight_of(chosen_)), bound_(bound) {}

std::vector<Item> Standing::chosen() const {
  const std::lock_guard lock(mutex_);
  return chosen_;
}

void Standing::raise_floor(Weight floor) {
  const std::lock_guard lock(mutex_);
  floor_ = std::max(floor_.load(), floor);
}

void Standing::tighten(Weight bound) {
  const std::lock_guard lock(mutex_);
  bound_ = std::min(bound_.load(), bound);
}

void Standing::merge(ItemSpan offered, Stop& stop) {
  const std::lock_guard lock(mutex_);
  Stop never;
  chosen_ = crossover(model_, chosen_, offered, model_.is_quick_to_finish() ? never : stop);
  stop.spend(never.spent());
  value_ = model_.weight_of(chosen_);
}

}  // namespace locis::detail
