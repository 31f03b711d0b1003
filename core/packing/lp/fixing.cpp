#include "core/packing/lp/fixing.hpp"

#include <algorithm>

namespace locis::detail {

std::optional<Fixing> fix_by_reduced_cost(const Model& model, const DualBound& dual_bound,
                                          Weight cutoff, Fixes fixes, Stop& stop) {
  if (dual_bound.bound() <= cutoff) return std::nullopt;
  Fixing fixing{{}, {}, model.capacities};
  for (Item item = 0; item < model.item_count(); ++item) {
    stop.check(2);
    if (fixes == Fixes::both_ways && dual_bound.rules_out(item, false, cutoff)) {
      fixing.taken.push_back(item);
      for (const Row row : model.rows_of[item]) {
        if (fixing.room[row]-- == 0) return std::nullopt;
      }
    } else if (!dual_bound.rules_out(item, true, cutoff)) {
      fixing.open.push_back(item);
    }
  }
  if (fixing.taken.empty()) return fixing;
  stop.check(model.entry_count() / 2);
  std::erase_if(fixing.open, [&](Item item) {
    return std::ranges::any_of(model.rows_of[item], [&](Row row) { return fixing.room[row] == 0; });
  });
  return fixing;
}

}  // namespace locis::detail
