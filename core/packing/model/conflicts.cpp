#include "core/packing/model/conflicts.hpp"

#include <numeric>

#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

bool has_pairs(const Model& model, Row row) {
  return model.capacities[row] == 1 && model.rows[row].size() <= tuning::kWidestNarrowRow;
}

/// Of the pairs that rows give, by a sample.
double share_of_distinct_pairs(const Model& model, Stop& stop) {
  double listed = 1;
  double distinct = 1;
  Marks seen(model.item_count());
  for (Item item = 0; item < model.item_count();
       item += 1 + model.item_count() / tuning::kItemsSampledForPairs) {
    seen.clear();
    for (const Row row : model.rows_of[item]) {
      if (!has_pairs(model, row)) continue;
      stop.check(model.rows[row].size());
      listed += static_cast<double>(model.rows[row].size());
      for (const Item other : model.rows[row]) distinct += seen.insert(other) ? 1 : 0;
    }
  }
  return distinct / listed;
}

struct PairBudget {
  std::size_t widest = tuning::kWidestNarrowRow;
  double expected_pairs = 0;
};

PairBudget pair_budget(const Model& model, Stop& stop) {
  std::vector<double> pairs(tuning::kWidestNarrowRow + 1, 0);
  for (Row row = 0; row < model.row_count(); ++row) {
    const std::size_t width = model.rows[row].size();
    if (has_pairs(model, row)) pairs[width] += static_cast<double>(width * (width - 1));
  }
  const double for_entries =
      has_few_rows(model) ? 0 : tuning::kPairsPerEntry * static_cast<double>(model.entry_count());
  const double most =
      std::min(tuning::kMostConflictPairs, tuning::kPairsAlwaysAllowed + for_entries);
  PairBudget budget;
  if (std::accumulate(pairs.begin(), pairs.end(), 0.0) <= most) return budget;
  const double share = share_of_distinct_pairs(model, stop);
  for (std::size_t width = 2; width < pairs.size(); ++width) {
    if (width > 2 && budget.expected_pairs + share * pairs[width] > most)
      return has_few_rows(model) ? PairBudget{2, pairs[2]}
                                 : PairBudget{width - 1, budget.expected_pairs};
    budget.expected_pairs += share * pairs[width];
  }
  return budget;
}

}  // namespace

Conflicts::Conflicts(const Model& model, Stop& stop) : is_plain_(model.item_count(), true) {
  const PairBudget budget = pair_budget(model, stop);
  widest_ = budget.widest;
  neighbours_.reserve(model.item_count(), static_cast<std::size_t>(1.2 * budget.expected_pairs));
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
