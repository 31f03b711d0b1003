#pragma once

#include <algorithm>
#include <vector>

#include "core/packing/model/model.hpp"

namespace locis::detail {

/// The pairs of items that share a narrow row of capacity 1. How wide a narrow row may be follows
/// from a budget for the pairs, so a hub stays one row and never becomes its square.
class Conflicts {
 public:
  /// Throws Stopped.
  Conflicts(const Model& model, Stop& stop);

  /// In no particular order.
  ItemSpan neighbours(Item item) const { return neighbours_[item]; }
  const Lists<Item>& all_neighbours() const { return neighbours_; }
  bool is_narrow(const Packing& packing, Row row) const {
    return packing.capacities[row] == 1 && packing.rows[row].size() <= widest_;
  }
  /// Whether all the item's rows are narrow, so that only its neighbours can keep it out.
  bool is_plain(Item item) const { return is_plain_[item]; }
  bool are_all_plain() const {
    return std::find(is_plain_.begin(), is_plain_.end(), false) == is_plain_.end();
  }

 private:
  std::size_t widest_ = 0;
  Lists<Item> neighbours_;
  std::vector<bool> is_plain_;
};

}  // namespace locis::detail
