#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/packing/model/model.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

/// A hash of a set of items that does not depend on their order.
inline std::uint64_t hash_of(ItemSpan items) {
  std::uint64_t hash = 0;
  for (const Item item : items) hash += mix(item + 1);
  return hash;
}

/// Adds rows to a packing, and each only once.
class RowSet {
 public:
  explicit RowSet(Packing& packing) : packing_(packing), seen_(packing.item_count()) {}

  void add(ItemSpan items, std::uint32_t capacity) {
    if (2 * hashes_.size() >= table_.size()) grow();
    const std::uint64_t hash = hash_of(items) + capacity;
    std::size_t slot = hash & (table_.size() - 1);
    for (; table_[slot] != kNone; slot = (slot + 1) & (table_.size() - 1)) {
      if (hashes_[table_[slot]] == hash && equals(table_[slot], items, capacity)) return;
    }
    table_[slot] = packing_.row_count();
    hashes_.push_back(hash);
    packing_.add_row(items, capacity);
  }

 private:
  bool equals(Row row, ItemSpan items, std::uint32_t capacity) {
    if (packing_.capacities[row] != capacity || packing_.rows[row].size() != items.size()) {
      return false;
    }
    seen_.clear();
    for (const Item item : items) seen_.insert(item);
    return std::ranges::all_of(packing_.rows[row], [&](Item item) { return seen_.contains(item); });
  }

  void grow() {
    table_.assign(std::max<std::size_t>(64, 4 * table_.size()), kNone);
    for (Row row = 0; row < hashes_.size(); ++row) {
      std::size_t slot = hashes_[row] & (table_.size() - 1);
      while (table_[slot] != kNone) slot = (slot + 1) & (table_.size() - 1);
      table_[slot] = row;
    }
  }

  Packing& packing_;
  Marks seen_;
  std::vector<std::uint64_t> hashes_;
  std::vector<Row> table_;
};

}  // namespace locis::detail
