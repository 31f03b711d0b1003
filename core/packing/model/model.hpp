#pragma once

#include <utility>

#include "core/forms/crossover.hpp"
#include "core/forms/packing.hpp"
#include "core/run/tuning/packing.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {

/// A packing that also knows the rows of each item.
struct Model : Packing {
  Model() = default;
  /// Throws Stopped.
  Model(Packing packing, Stop& stop)
      : Packing(std::move(packing)), rows_of(transpose(rows, item_count(), stop)) {}

  std::size_t entry_count() const { return rows.entries().size(); }

  Lists<Row> rows_of;
};

/// A shape in which each row is very wide, so that pairs of items say little.
inline bool has_few_rows(const Packing& packing) {
  return packing.row_count() <= tuning::kFewRows &&
         packing.item_count() >= tuning::kManyItemsPerRow * packing.row_count();
}

/// Of items that are not none.
inline double mean_weight(const Packing& packing, ItemSpan items) {
  return static_cast<double>(packing.weight_of(items)) / static_cast<double>(items.size());
}

/// The crossover of core/forms, for items that fit together.
inline void cross_into(SetIncumbent& incumbent, ItemSpan offered, const Model& model, Stop& stop) {
  cross_into(incumbent, offered, model, model.rows_of, stop);
}

}  // namespace locis::detail
