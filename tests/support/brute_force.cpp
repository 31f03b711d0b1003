#include "tests/support/brute_force.hpp"

#include <algorithm>
#include <functional>
#include <vector>

namespace locis::test {
namespace {

using Subset = std::vector<std::uint32_t>;

Weight heaviest_extension(Subset& subset, std::uint32_t next, std::uint32_t count,
                          const std::function<Weight(const Subset&)>& weight_if_feasible) {
  Weight best = weight_if_feasible(subset);
  if (best < 0) return best;
  for (; next < count; ++next) {
    subset.push_back(next);
    best = std::max(best, heaviest_extension(subset, next + 1, count, weight_if_feasible));
    subset.pop_back();
  }
  return best;
}

}  // namespace

Weight brute_force_optimum(const System& system) {
  Subset subset;
  return heaviest_extension(subset, 0, system.graph().edge_count(), [&](const Subset& edges) {
    return system.independent(edges) ? system.graph().weight_of(edges) : -1;
  });
}

Weight brute_force_optimum(const detail::Packing& packing) {
  Subset subset;
  return heaviest_extension(subset, 0, packing.item_count(), [&](const Subset& items) {
    return fits(packing, items) ? packing.weight_of(items) : -1;
  });
}

bool fits(const detail::Packing& packing, std::span<const detail::Item> items) {
  std::vector<char> chosen(packing.item_count(), 0);
  for (const detail::Item item : items) {
    if (item >= chosen.size() || chosen[item] != 0) return false;
    chosen[item] = 1;
  }
  for (detail::Row row = 0; row < packing.row_count(); ++row) {
    std::uint32_t load = 0;
    for (const detail::Item item : packing.rows[row]) load += chosen[item];
    if (load > packing.capacities[row]) return false;
  }
  return true;
}

}  // namespace locis::test
