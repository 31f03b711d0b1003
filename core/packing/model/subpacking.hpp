#pragma once

#include <span>
#include <vector>

#include "core/packing/model/model.hpp"

namespace locis::detail {

/// The packing that is left for some of the items. Its item i is items[i].
struct Subpacking {
  Packing packing;
  std::vector<Item> items;

  std::vector<Item> in_whole(ItemSpan own) const;
  /// Those of these items that it has, of `whole_count` in all.
  std::vector<Item> in_subpacking(ItemSpan whole, Item whole_count) const;
};

/// Cuts subpackings out of one model, each at the cost of its own size.
class SubpackingCutter {
 public:
  explicit SubpackingCutter(const Model& model) : model_(model), slot_(model.row_count(), kNone) {}

  /// With room[r] as the capacity of row r. Throws Stopped.
  Subpacking cut(std::vector<Item> items, std::span<const std::uint32_t> room, Stop& stop);

 private:
  const Model& model_;
  std::vector<std::uint32_t> slot_;
  std::vector<Row> touched_;
};

}  // namespace locis::detail
