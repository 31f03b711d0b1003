#include "core/packing/model.hpp"

#include <algorithm>
#include <utility>

#include "core/support/lists.hpp"

namespace locis::detail {

Model::Model(Packing packing, Stop& stop)
    : Packing(std::move(packing)), rows_of(transpose(rows, item_count(), stop)) {}

std::vector<Item> Part::in_whole(ItemSpan own) const {
  std::vector<Item> whole;
  whole.reserve(own.size());
  for (const Item item : own) whole.push_back(items[item]);
  return whole;
}

std::vector<Item> Part::in_part(ItemSpan whole, Item whole_count) const {
  const std::vector<bool> wanted = as_flags(whole, whole_count);
  std::vector<Item> own;
  for (Item item = 0; item < items.size(); ++item) {
    if (wanted[items[item]]) own.push_back(item);
  }
  return own;
}

Part PartCutter::cut(std::vector<Item> items, std::span<const std::uint32_t> room, Stop& stop) {
  for (const Row row : touched_) slot_[row] = kNone;
  touched_.clear();
  Part part;
  for (const Item item : items) {
    stop.check(4 + 2 * model_.rows_of[item].size());
    part.packing.weights.push_back(model_.weights[item]);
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
      part.packing.add_row(rows[own], room[touched_[own]]);
  }
  part.items = std::move(items);
  return part;
}

Lists<Item> components(const Model& model, Stop& stop) {
  Lists<Item> found;
  found.reserve(0, model.item_count());
  std::vector<bool> item_seen(model.item_count(), false);
  std::vector<bool> row_seen(model.row_count(), false);
  const auto visit = [&](Item item) {
    if (!item_seen[item]) found.push(item);
    item_seen[item] = true;
  };
  std::size_t next = 0;
  for (Item root = 0; root < model.item_count(); ++root) {
    if (item_seen[root]) continue;
    for (visit(root); next < found.entries().size(); ++next) {
      for (const Row row : model.rows_of[found.entries()[next]]) {
        stop.check(row_seen[row] ? 2 : 4 * model.rows[row].size());
        if (!row_seen[row]) std::ranges::for_each(model.rows[row], visit);
        row_seen[row] = true;
      }
    }
    found.close();
  }
  return found;
}

}  // namespace locis::detail
