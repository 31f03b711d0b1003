#pragma once

#include <span>
#include <vector>

#include "core/packing/model/conflicts.hpp"

namespace locis::detail {

/// Grows cliques of the conflict graph. A clique may span vertices, as the three edges of a
/// triangle that share a time do, and is then a row that no local system has.
/// One clique costs the degrees of its items. All members throw Stopped.
class CliqueGrower {
 public:
  CliqueGrower(const Model& model, const Conflicts& conflicts);

  /// Extends a clique that is not empty until it is maximal, by the highest priority first.
  void grow(std::vector<Item>& clique, std::span<const float> priority, Stop& stop);

 private:
  void keep_neighbours_of(Item item, Stop& stop);

  const Conflicts& conflicts_;
  std::vector<Item> candidates_;
  Marks marks_;
};

/// The same packing with its narrow rows replaced by maximal cliques that cover the same conflicts.
/// They are mostly far fewer, and always as strong.
Packing cover_by_cliques(const Model& model, const Conflicts& conflicts, Stop& stop);

}  // namespace locis::detail
