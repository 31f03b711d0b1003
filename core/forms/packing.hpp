// The packing form: choose the heaviest set of items with at most `capacity` from each row.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/run/stop.hpp"
#include "locis/system.hpp"

namespace locis::detail {

using Item = std::uint32_t;
using Row = std::uint32_t;
using ItemSpan = std::span<const Item>;

struct Packing {
  /// None is negative, and the total is at most kMaxTotalWeight.
  std::vector<Weight> weights;
  /// No row holds an item twice.
  Lists<Item> rows;
  std::vector<std::uint32_t> capacities;
  /// The vertex that wrote each row, if the packing is the form of a system.
  std::vector<VertexId> row_vertices;

  Item item_count() const { return static_cast<Item>(weights.size()); }
  Row row_count() const { return rows.size(); }
  void add_row(std::span<const Item> items, std::uint32_t capacity) {
    rows.add(items);
    capacities.push_back(capacity);
  }
  Weight weight_of(std::span<const Item> items) const {
    Weight total = 0;
    for (const Item item : items) total += weights[item];
    return total;
  }
};

/// The rows of all local systems, with the edges as items, without rows that cannot be broken.
/// Nothing if a local system has no rows, or if they are far larger than the system. Throws
/// Stopped.
std::optional<Packing> packing_form(const System& system, Stop& stop);

}  // namespace locis::detail
