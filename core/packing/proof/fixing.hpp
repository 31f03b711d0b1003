#pragma once

#include <optional>
#include <vector>

#include "core/packing/proof/inequalities.hpp"

namespace locis::detail {

/// Fixing by reduced cost: every solution heavier than the value to beat is `taken` together with
/// some of `open`.
struct Fixing {
  std::vector<Item> taken;
  std::vector<Item> open;
  /// In each row, beside `taken`.
  std::vector<std::uint32_t> room;
};

/// Nothing if there is no such solution. Linear in the model; throws Stopped.
std::optional<Fixing> fix_by_reduced_cost(const Model& model, const PricedBound& priced,
                                          Weight to_beat, Stop& stop);

}  // namespace locis::detail
