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

/// Each item is in three or four of the rows, which have the capacity 1.
inline detail::Model model_with_few_rows(Random& random, unsigned row_count, Weight spread) {
  detail::Packing packing;
  std::vector<std::vector<detail::Item>> rows(row_count);
  std::vector<std::uint32_t> order = detail::all_below(row_count);
  for (detail::Item item = 0; item < 25 * row_count; ++item) {
    random.shuffle(order);
    const unsigned size = 3 + random.below(2);
    for (const std::uint32_t row : std::span(order).first(size)) rows[row].push_back(item);
    packing.weights.push_back(size * spread + random.below(spread));
  }
  for (const auto& row : rows) packing.add_row(row, 1);
  detail::Stop never;
  return {std::move(packing), never};
}

/// For such a model, by going through all sets of rows.
inline Weight optimum_over_rows(const detail::Model& model) {
  std::vector<Weight> best(std::size_t{1} << model.row_count(), 0);
  for (detail::Item item = 0; item < model.item_count(); ++item) {
    std::size_t own = 0;
    for (const detail::Row row : model.rows_of[item]) own |= std::size_t{1} << row;
    for (std::size_t set = own; set < best.size(); set = (set + 1) | own) {
      best[set] = std::max(best[set], best[set ^ own] + model.weights[item]);
    }
  }
  return best.back();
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
