#include "core/packing/model/conflicts.hpp"

#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

std::size_t widest_within_budget(const Packing& packing) {
  std::vector<std::size_t> pairs(tuning::kWidestNarrowRow + 1, 0);
  for (Row row = 0; row < packing.row_count(); ++row) {
    const std::size_t width = packing.rows[row].size();
    if (packing.capacities[row] == 1 && width < pairs.size()) pairs[width] += width * (width - 1);
  }
  std::size_t total = 0;
  for (std::size_t width = 3; width < pairs.size(); ++width) {
    total += pairs[width];
    if (total > tuning::kMostConflictPairs) return width - 1;
  }
  return tuning::kWidestNarrowRow;
}

}  // namespace

Conflicts::Conflicts(const Model& model, Stop& stop)
    : widest_(widest_within_budget(model)), is_plain_(model.item_count(), true) {
  std::vector<Item> seen_from(model.item_count(), kNone);
  std::vector<Item> found(model.item_count());
  for (Item item = 0; item < model.item_count(); ++item) {
    seen_from[item] = item;
    std::size_t count = 0;
    for (const Row row : model.rows_of[item]) {
      const bool narrow = is_narrow(model, row);
      stop.check(narrow ? 2 + model.rows[row].size() / 2 : 2);
      if (!narrow) {
        is_plain_[item] = false;
        continue;
      }
      for (const Item other : model.rows[row]) {
        found[count] = other;
        count += seen_from[other] != item ? 1 : 0;
        seen_from[other] = item;
      }
    }
    neighbours_.add(std::span(found.data(), count));
  }
}

}  // namespace locis::detail
