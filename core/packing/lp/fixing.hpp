#pragma once

#include <optional>
#include <vector>

#include "core/packing/lp/inequalities.hpp"

namespace locis::detail {

/// Fixing by reduced cost: every solution heavier than the cutoff is `taken` together with
/// some of `open`.
struct Fixing {
  std::vector<Item> taken;
  std::vector<Item> open;
  /// In each row, beside `taken`.
  std::vector<std::uint32_t> room;
  /// That of the open items, if a proof is wanted.
  ProofLog* proof = nullptr;
};

/// For a proof, no item is taken: then leaving all the others out is one case of a single split.
enum class Fixes : bool { out_only, both_ways };

/// Nothing if there is no such solution. Linear in the model; throws Stopped.
std::optional<Fixing> fix_by_reduced_cost(const Model& model, const DualBound& dual_bound,
                                          Weight cutoff, Fixes fixes, Stop& stop);

}  // namespace locis::detail
