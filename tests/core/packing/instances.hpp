#pragma once

#include <vector>

#include "core/packing/model/model.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/random_systems.hpp"

namespace locis::test {

/// By turns sparse and dense, with unit, small and huge weights, and with larger capacities.
inline detail::Model varied_model(unsigned seed, unsigned most_items = 14) {
  constexpr Weight kHeaviest[] = {1, 1, 3, 20, kNearTheLimit};
  Random random(seed);
  const unsigned items = most_items / 2 + random.below(most_items / 2 + 1);
  const unsigned rows = items / 2 + random.below(2 * items);
  detail::Stop never;
  return {random_packing(random, items, rows, 2 + random.below(4), seed % 3 == 0 ? 3 : 1,
                         kHeaviest[seed % 5]),
          never};
}

inline std::vector<std::vector<detail::Item>> all_solutions(const detail::Packing& packing) {
  std::vector<std::vector<detail::Item>> found(1);
  for (detail::Item item = 0; item < packing.item_count(); ++item) {
    for (std::size_t i = found.size(); i-- > 0;) {
      auto larger = found[i];
      larger.push_back(item);
      if (fits(packing, larger)) found.push_back(larger);
    }
  }
  return found;
}

inline std::vector<detail::Item> best_solution(const detail::Packing& packing) {
  const auto all = all_solutions(packing);
  return std::ranges::max(all, {}, [&](const auto& items) { return packing.weight_of(items); });
}

}  // namespace locis::test
