#include "core/packing/proof/fixing.hpp"

#include <algorithm>

namespace locis::detail {

std::optional<Fixing> fix_by_reduced_cost(const Model& model, const PricedBound& priced,
                                          Weight to_beat, Stop& stop) {
  if (priced.bound() <= to_beat) return std::nullopt;
  Fixing fixing{{}, {}, model.capacities};
  for (Item item = 0; item < model.item_count(); ++item) {
    stop.check(2);
    if (priced.rules_out(item, false, to_beat)) {
      fixing.taken.push_back(item);
      for (const Row row : model.rows_of[item]) {
        if (fixing.room[row]-- == 0) return std::nullopt;
      }
    } else if (!priced.rules_out(item, true, to_beat)) {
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
