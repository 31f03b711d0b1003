#include "core/packing/solve_packing.hpp"

#include <algorithm>

#include "core/support/lists.hpp"

namespace locis::detail {

void solve_packing(const Packing& packing, Best& best, const Run& run) {
  const auto rows_of = transpose(packing.rows, packing.item_count(), run.stop);
  std::vector<std::uint32_t> room = packing.capacities;
  std::vector<Item> chosen;
  for (Item item = 0; item < packing.item_count(); ++item) {
    if (std::ranges::any_of(rows_of[item], [&](Row row) { return room[row] == 0; })) continue;
    for (const Row row : rows_of[item]) --room[row];
    chosen.push_back(item);
  }
  if (packing.weight_of(chosen) <= best.value) return;
  best.value = packing.weight_of(chosen);
  best.chosen = std::move(chosen);
}

}  // namespace locis::detail
