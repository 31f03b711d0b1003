#pragma once

#include <span>
#include <vector>

#include "core/packing/packing.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {

using ItemSpan = std::span<const Item>;

inline std::vector<bool> as_flags(ItemSpan items, std::size_t item_count) {
  std::vector<bool> flags(item_count, false);
  for (const Item item : items) flags[item] = true;
  return flags;
}

/// A packing that also knows the rows of each item.
struct Model : Packing {
  Model() = default;
  /// Throws Stopped.
  Model(Packing packing, Stop& stop);

  std::size_t entry_count() const { return rows.entries().size(); }
  /// Whether a pass over it is short enough to be made after the time is up.
  bool is_quick_to_finish() const { return entry_count() < 2'000'000; }

  Lists<Row> rows_of;
};

/// The packing that is left for some of the items. Its item i is items[i].
struct Part {
  Packing packing;
  std::vector<Item> items;

  std::vector<Item> in_whole(ItemSpan own) const;
  /// Those of these items that the part has, of `whole_count` in all.
  std::vector<Item> in_part(ItemSpan whole, Item whole_count) const;
};

/// Cuts parts out of one model, each at the cost of its own size.
class PartCutter {
 public:
  explicit PartCutter(const Model& model) : model_(model), slot_(model.row_count(), kNone) {}

  /// With room[r] as the capacity of row r. Throws Stopped.
  Part cut(std::vector<Item> items, std::span<const std::uint32_t> room, Stop& stop);

 private:
  const Model& model_;
  std::vector<std::uint32_t> slot_;
  std::vector<Row> touched_;
};

/// The items of each connected component, in breadth-first order, which keeps neighbours close in
/// memory. Throws Stopped.
Lists<Item> components(const Model& model, Stop& stop);

}  // namespace locis::detail
