#include "core/packing/model/quick_bound.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "core/support/lists.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {

Weight quick_bound(const Packing& packing, Stop& stop, ProofLog* proof) {
  std::vector<Row> rows = all_below(packing.row_count());
  sort_by_key(
      rows, [&](Row row) { return -std::ssize(packing.rows[row]); }, stop);
  std::vector<Weight> unpaid = packing.weights;
  std::vector<Weight> claims;
  Weight paid = 0;
  Combination duals;
  for (const Row row : rows) {
    stop.check(8 + 4 * packing.rows[row].size());
    const std::uint32_t capacity = packing.capacities[row];
    claims.clear();
    for (const Item item : packing.rows[row]) {
      if (unpaid[item] > 0) claims.push_back(unpaid[item]);
    }
    if (claims.size() <= capacity) continue;
    // With a capacity of 0, any dual is free.
    const auto last_fitting = claims.begin() + std::max(capacity, 1U) - 1;
    std::ranges::nth_element(claims, last_fitting, std::greater());
    paid += *last_fitting * capacity;
    if (proof != nullptr) duals.add(proof->premise(packing.rows[row], capacity), *last_fitting);
    for (const Item item : packing.rows[row]) {
      unpaid[item] = std::max<Weight>(0, unpaid[item] - *last_fitting);
    }
  }
  if (proof != nullptr) proof->add_duals(std::move(duals));
  return std::accumulate(unpaid.begin(), unpaid.end(), paid);
}

}  // namespace locis::detail
