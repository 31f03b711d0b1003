#include "core/clauses/bound/core_search.hpp"
#include "core/incremental_formula.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/random_formulas.hpp"

namespace locis::test {
namespace {

TEST(IncrementalFormula, GoesOnFromWhereverItWasStopped) {
  for (std::uint64_t seed = 0; seed < 300 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    detail::Random random(seed);
    detail::IncrementalFormula kept(varied_formula(seed));
    detail::Wcnf& formula = kept.formula();
    for (std::uint64_t polls = 1;; polls += 1 + polls / 4) {
      if (!formula.soft.empty()) formula.weights[random.below(formula.soft.size())] /= 2;
      const detail::Cost optimum = least_cost(formula);
      detail::Stop stop = detail::Stop::at_poll(polls);
      const detail::FormulaResult result = kept.solve({}, {}, stop);
      ASSERT_LE(result.bound, optimum);
      ASSERT_TRUE(!result.assignment || true_cost(formula, *result.assignment) == result.cost);
      if (result.stop_reason != StopReason::finished) continue;
      ASSERT_EQ(result.cost, optimum);
      if (polls > 300) break;
    }
  }
}

/// Cores are slow on such dense formulas, so the other engines join in.
TEST(IncrementalFormula, SharesACallWithTheOtherEngines) {
  detail::Random random(1);
  detail::IncrementalFormula kept;
  detail::Wcnf& formula = kept.formula();
  formula.variable_count = 30;
  const auto random_pair = [&] {
    const detail::Variable first = random.below(formula.variable_count);
    const detail::Variable second =
        (first + 1 + random.below(formula.variable_count - 1)) % formula.variable_count;
    return std::vector{detail::literal_of(first + 1, random.chance(0.5)),
                       detail::literal_of(second + 1, random.chance(0.5))};
  };
  for (int clause = 0; clause < 700; ++clause) formula.add_soft(random_pair(), 1 + random.below(9));
  for (unsigned call = 0; call < 4; ++call) {
    formula.hard.add(random_pair());
    const Options options{.threads = 1 + call % 2, .stats = true};
    detail::Stop stop;
    const detail::FormulaResult result = kept.solve({}, options, stop);
    EXPECT_EQ(result.cost, solve_formula(formula, options, stop).cost);
    EXPECT_EQ(result.bound, result.cost);
    EXPECT_EQ(true_cost(formula, *result.assignment), result.cost);
    EXPECT_TRUE(call > 0 || stats_of(result.engines, "branch-and-bound").work > 0);
  }
}

TEST(KeptCores, RepairAnAssignmentWithFewChanges) {
  constexpr int kPairs = 200;
  detail::Wcnf formula;
  formula.variable_count = 2 * kPairs;
  detail::Valuation assignment(1, 0);
  for (int pair = 0; pair < kPairs; ++pair) {
    formula.hard.add({2 * pair + 1, 2 * pair + 2});
    formula.add_soft(std::vector{-2 * pair - 1, -2 * pair - 2}, 1);
    assignment.insert(assignment.end(), {pair % 3 == 0, pair % 3 != 0});
  }
  formula.hard.add({-1});
  detail::Stop stop;
  detail::FormulaIncumbent incumbent;
  detail::CoreSearch cores(formula, 1);
  cores.begin({}, incumbent, stop);
  cores.repair(assignment, 1'000'000, stop);
  std::swap(assignment[1], assignment[2]);
  EXPECT_EQ(incumbent.solution(), assignment);
}

TEST(KeptCores, AreClutteredOnceMostOfThemAreOfNoUse) {
  constexpr int kCores = 1500;
  detail::Wcnf formula;
  formula.variable_count = 3 * kCores;
  for (int first = 1; first < 3 * kCores; first += 3) {
    formula.hard.add({-first, -first - 1, -first - 2});
    for (int goal = first; goal < first + 3; ++goal) formula.add_soft({&goal, 1}, 1);
  }
  detail::CoreSearch cores(formula, 1);
  const auto begins_with = [&](bool searches) {
    detail::Stop stop;
    detail::FormulaIncumbent incumbent;
    cores.begin({}, incumbent, stop);
    const detail::Cost bound = incumbent.bound();
    if (searches) cores.take_turn(detail::Stop::kUnlimited, stop);
    return bound;
  };
  EXPECT_EQ(begins_with(true), 0U);
  EXPECT_EQ(begins_with(false), kCores);
  EXPECT_FALSE(cores.is_cluttered());
  for (std::size_t goal = 3; goal < formula.weights.size(); goal += 3) formula.weights[goal] = 0;
  EXPECT_EQ(begins_with(false), 1U);
  EXPECT_TRUE(cores.is_cluttered());
}

}  // namespace
}  // namespace locis::test
