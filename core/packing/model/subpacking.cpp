#include "core/packing/model/subpacking.hpp"

#include <utility>

#include "core/support/lists.hpp"

namespace locis::detail {

std::vector<Item> Subpacking::in_whole(ItemSpan own) const {
  std::vector<Item> whole;
  whole.reserve(own.size());
  for (const Item item : own) whole.push_back(items[item]);
  return whole;
}

std::vector<Item> Subpacking::in_subpacking(ItemSpan whole, Item whole_count) const {
  const std::vector<bool> wanted = as_flags(whole, whole_count);
  std::vector<Item> own;
  for (Item item = 0; item < items.size(); ++item) {
    if (wanted[items[item]]) own.push_back(item);
  }
  return own;
}

Subpacking SubpackingCutter::cut(std::vector<Item> items, std::span<const std::uint32_t> room,
                                 Stop& stop) {
  for (const Row row : touched_) slot_[row] = kNone;
  touched_.clear();
  Subpacking cut_out;
  for (const Item item : items) {
    stop.check(4 + 2 * model_.rows_of[item].size());
    cut_out.packing.weights.push_back(model_.weights[item]);
    for (const Row row : model_.rows_of[item]) {
      if (slot_[row] != kNone) continue;
      touched_.push_back(row);
      slot_[row] = static_cast<std::uint32_t>(touched_.size() - 1);
    }
  }
  const auto rows = group<Item>(touched_.size(), [&](const auto& emit) {
    for (Item own = 0; own < items.size(); ++own) {
      stop.check(1 + model_.rows_of[items[own]].size());
      for (const Row row : model_.rows_of[items[own]]) emit(slot_[row], own);
    }
  });
  for (Row own = 0; own < rows.size(); ++own) {
    stop.check(rows[own].size());
    if (rows[own].size() > room[touched_[own]])
      cut_out.packing.add_row(rows[own], room[touched_[own]]);
  }
  cut_out.items = std::move(items);
  return cut_out;
}

}  // namespace locis::detail
