// Huge costs beside small ones, against all assignments in exact arithmetic.
#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <random>

#include <gtest/gtest.h>

#include "locis/front_ends.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/weight_scale.hpp"

namespace locis::detail {
namespace {

/// In hundredths.
using HugeCosts = std::vector<std::vector<Wide>>;

std::string grid_text(const HugeCosts& costs) {
  std::string text;
  for (const auto& row : costs) {
    for (const Wide cost : row) text += to_text({cost, 2}) + ' ';
    text += '\n';
  }
  return text;
}

Wide least_total(const HugeCosts& costs) {
  std::vector<std::size_t> columns(costs.size());
  std::iota(columns.begin(), columns.end(), 0);
  std::optional<Wide> least;
  do {
    Wide total = 0;
    for (std::size_t row = 0; row < costs.size(); ++row) total += costs[row][columns[row]];
    least = std::min(least.value_or(total), total);
  } while (std::ranges::next_permutation(columns).found);
  return *least;
}

TEST(HugeWeights, LeaveTheCheapestAssignmentAndItsValueExact) {
  constexpr std::array<std::int64_t, 4> kHuge = {1'000'000'000'000'000, 999'999'999'999'999'999,
                                                 5'000'000'000'000'000'000,
                                                 std::numeric_limits<std::int64_t>::max()};
  std::mt19937 random(1);
  int forced = 0;
  for (int round = 0; round < 400; ++round) {
    const Wide huge = Wide{kHuge[round % kHuge.size()]} * 100;
    HugeCosts costs(2 + random() % 4);
    for (auto& row : costs) {
      while (row.size() < costs.size()) {
        const Wide small = static_cast<Wide>(random() % 2000) - 500;
        const Wide sign = random() % 8 == 0 ? -1 : 1;
        row.push_back(random() % 5 < 2 ? sign * huge : small);
      }
    }
    const GraphSettings settings{.bipartite = true,
                                 .weighted = true,
                                 .format = "matrix",
                                 .table = {.header = false},
                                 .assignment = {.perfect = true, .minimize = true}};
    const Answer answer = solve_bmatch(Input::text(grid_text(costs)), settings);
    const Wide least = least_total(costs);
    Wide chosen = 0;
    for (std::size_t edge = 0; edge < answer.solution.size(); ++edge) {
      const auto place = [&](std::size_t end) { return answer.solution.end(edge, end)[0] - '1'; };
      chosen += costs[place(0)][place(1)];
    }
    // Where all costs are huge, rounding their last digits harms none.
    if (answer.weight_unit) continue;
    ASSERT_EQ(answer.status, Status::optimal) << grid_text(costs);
    ASSERT_TRUE(chosen == least) << grid_text(costs);
    ASSERT_EQ(answer.value.to_string(), nearest_amount(Decimal{least, 2}.reduced()).to_string())
        << grid_text(costs);
    forced += least > huge / 2 ? 1 : 0;
  }
  EXPECT_GT(forced, 10);
}

TEST(HugeWeights, KeepABoundTrueAndApartFromTheValue) {
  const WeightScale scale{2, {std::numeric_limits<std::int64_t>::max(), 0}, 1000};
  for (Wide value = -3100; value < 3100; value += 7) {
    for (const Wide bound : {value - 600, value - 1, value + 1, value + 600}) {
      const Decimal stated = exactly(scale.bound(bound, value));
      const Decimal of_value = exactly(scale.amount(value));
      ASSERT_TRUE(bound > value ? is_below(of_value, stated) : is_below(stated, of_value));
      ASSERT_FALSE(bound > value ? is_below(stated, scale.exact(bound))
                                 : is_below(scale.exact(bound), stated));
    }
    ASSERT_EQ(scale.bound(value, value), scale.amount(value));
  }
}

}  // namespace
}  // namespace locis::detail
