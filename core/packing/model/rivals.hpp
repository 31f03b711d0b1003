#pragma once

#include <vector>

#include "core/packing/model/model.hpp"

namespace locis::detail {

/// Takes the item's room in its rows, and calls `exclude` for each item of a row that is then full,
/// itself included.
template <class Exclude>
void occupy_rows(const Model& model, Item item, std::vector<std::uint32_t>& room,
                 const Exclude& exclude) {
  for (const Row row : model.rows_of[item]) {
    if (--room[row] > 0) continue;
    for (const Item rival : model.rows[row]) exclude(rival);
  }
}

}  // namespace locis::detail
