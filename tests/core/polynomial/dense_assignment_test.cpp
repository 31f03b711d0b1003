#include "core/polynomial/weighted/dense_assignment.hpp"

#include <algorithm>
#include <numeric>

#include <gtest/gtest.h>

#include "core/support/lists.hpp"
#include "core/support/random.hpp"

namespace locis::test {
namespace {

using detail::DenseAssignment;
using detail::DenseCosts;

/// It bars as many cells as the search allows.
DenseCosts random_costs(unsigned seed) {
  detail::Random random(seed);
  DenseCosts costs;
  costs.height = 1 + random.below(6);
  costs.width = costs.height + random.below(3);
  const Weight unit = random.chance(0.2) ? DenseCosts::kLargest / 50 : 1;
  const Weight spread = random.chance(0.5) ? 3 : 50;
  std::vector<std::uint32_t> barred_in_column(costs.width, 0);
  for (std::uint32_t row = 0; row < costs.height; ++row) {
    std::uint32_t barred_in_row = 0;
    for (std::uint32_t& barred : barred_in_column) {
      const bool bars = seed % 2 == 1 && random.chance(0.6) &&
                        2 * (barred_in_row + 1) <= costs.width && 2 * (barred + 1) <= costs.height;
      barred += bars ? 1 : 0;
      barred_in_row += bars ? 1 : 0;
      costs.cells.push_back(bars ? DenseCosts::kBarred
                                 : unit * (random.below(2 * spread) - spread));
    }
  }
  return costs;
}

/// kBarred if the rows do not each have a column of their own that they may take.
Weight assigned_cost(const DenseCosts& costs, const std::vector<std::uint32_t>& columns) {
  std::vector<bool> is_taken(costs.width, false);
  Weight total = 0;
  for (std::uint32_t row = 0; row < costs.height; ++row) {
    const std::uint32_t column = columns.at(row);
    if (column >= costs.width || is_taken[column] || costs.row(row)[column] == DenseCosts::kBarred)
      return DenseCosts::kBarred;
    is_taken[column] = true;
    total += costs.row(row)[column];
  }
  return total;
}

Weight least_cost(const DenseCosts& costs) {
  std::vector<std::uint32_t> columns = detail::all_below(costs.width);
  Weight least = DenseCosts::kBarred;
  do {
    least = std::min(least, assigned_cost(costs, columns));
  } while (std::ranges::next_permutation(columns).found);
  return least;
}

Weight priced_bound(const DenseCosts& costs, const std::vector<Weight>& prices) {
  Weight bound = -std::accumulate(prices.begin(), prices.end(), Weight{0});
  for (std::uint32_t row = 0; row < costs.height; ++row) {
    Weight least = DenseCosts::kBarred;
    for (std::uint32_t column = 0; column < costs.width; ++column)
      least = std::min(least, costs.row(row)[column] + prices[column]);
    bound += least;
  }
  return bound;
}

TEST(DenseGrids, GetTheCheapestAssignmentAndPricesThatProveIt) {
  for (unsigned seed = 0; seed < 1500; ++seed) {
    const DenseCosts costs = random_costs(seed);
    detail::Stop never;
    const DenseAssignment found = cheapest_assignment(costs, never);
    const Weight least = least_cost(costs);
    ASSERT_EQ(assigned_cost(costs, found.column_of_row), least) << seed;
    ASSERT_EQ(priced_bound(costs, found.prices), least) << seed;
  }
}

TEST(DenseGrids, GetAnAssignmentAndATrueBoundWheneverTheyAreStopped) {
  for (unsigned seed = 0; seed < 400; ++seed) {
    const DenseCosts costs = random_costs(seed);
    const Weight least = least_cost(costs);
    for (std::uint64_t polls = 1; polls < 30; ++polls) {
      detail::Stop stop = detail::Stop::at_poll(polls);
      const DenseAssignment found = cheapest_assignment(costs, stop);
      ASSERT_LT(assigned_cost(costs, found.column_of_row), DenseCosts::kBarred)
          << seed << ' ' << polls;
      ASSERT_LE(priced_bound(costs, found.prices), least) << seed << ' ' << polls;
    }
  }
}

}  // namespace
}  // namespace locis::test
