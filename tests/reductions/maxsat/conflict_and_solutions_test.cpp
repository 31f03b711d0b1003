// The settings `conflict` and `solutions` against brute force.
#include <set>

#include <gmock/gmock.h>

#include "locis/front_ends.hpp"
#include "tests/reductions/maxsat/stated_formula.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/errors.hpp"

namespace locis::test {
namespace {

/// With repeated literals, tautologies, and now and then an empty clause. Every variable occurs.
StatedFormula stated_formula(detail::Random& random, unsigned variables, unsigned clauses,
                             double chance_of_hard) {
  StatedFormula stated;
  for (int variable = 1; std::cmp_less_equal(variable, variables); ++variable)
    stated.clauses.push_back({{variable}, random.below(2)});
  for (; clauses > 0; --clauses) {
    const unsigned size = random.chance(0.003) ? 0 : random.chance(0.05) ? 1 : 2 + random.below(2);
    stated.clauses.push_back({random_literals(random, size, variables), {}});
    if (!random.chance(chance_of_hard)) stated.clauses.back().weight = random.below(9);
  }
  random.shuffle(stated.clauses);
  return stated;
}

/// Clause n is in line 2n.
Input file_of(const StatedFormula& stated) {
  std::string text;
  for (const auto& [literals, weight] : stated.clauses) {
    text += "c a comment\n" + (weight ? std::to_string(*weight) : "h");
    for (const int literal : literals) text += " " + std::to_string(literal);
    text += " 0\n";
  }
  return Input::text(text);
}

Options sometimes_stopped(detail::Random& random) {
  return with_work_limit(
      random.chance(0.5) ? static_cast<std::uint64_t>(random.log_uniform(1000, 1'000'000)) : 0);
}

TEST(MaxsatConflict, CannotHoldAndIsMinimalWhereItSaysSo) {
  constexpr unsigned kVariables = 8;
  std::array<int, 2> seen{};
  for (std::uint64_t seed = 0; seed < 1500 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    detail::Random random(seed);
    const StatedFormula stated = stated_formula(random, kVariables, 15 + random.below(50), 0.8);
    const Options options = sometimes_stopped(random);
    const Answer answer = solve_maxsat(file_of(stated), {.conflict = true}, options);
    const std::optional<Assignment::Conflict>& conflict = answer.assignment->conflict;
    ASSERT_EQ(conflict.has_value(), answer.status == Status::unsatisfiable);
    if (!conflict) continue;
    ++seen[conflict->is_minimal ? 1 : 0];
    ASSERT_EQ(conflict->is_minimal, answer.stop_reason == StopReason::finished);
    ASSERT_TRUE(conflict->is_minimal || options.work_limit > 0);
    StatedFormula part;
    for (const Assignment::HardClause& clause : conflict->clauses) {
      part.clauses.push_back(stated.clauses.at(clause.number - 1));
      ASSERT_FALSE(part.clauses.back().weight);
      ASSERT_EQ(clause.literals, part.clauses.back().literals);
      ASSERT_EQ(clause.line, 2 * clause.number);
    }
    ASSERT_TRUE(part.all_costs(kVariables).empty());
    for (std::size_t left_out = 0; conflict->is_minimal && left_out < part.clauses.size();
         ++left_out) {
      StatedFormula rest = part;
      rest.clauses[left_out].weight = 0;
      ASSERT_FALSE(rest.all_costs(kVariables).empty());
    }
  }
  EXPECT_GT(seen[0], 30);
  EXPECT_GT(seen[1], 300);
}

TEST(MaxsatConflict, FollowsALongChainWithLittleWork) {
  constexpr int kLength = 20'000;
  Formula formula;
  formula.add_hard({1});
  for (int link = 1; link < kLength; ++link) {
    formula.add_hard({-link, link + 1});
    formula.add_hard({link, kLength + link});
  }
  formula.add_hard({-kLength});
  const Answer answer = solve_maxsat(formula, {.conflict = true}, with_work_limit(50'000'000));
  EXPECT_TRUE(answer.assignment->conflict->is_minimal);
  EXPECT_EQ(answer.assignment->conflict->clauses.size(), kLength + 1);
}

TEST(MaxsatSolutions, AreDifferentAndTheBestWhereTheyAreProved) {
  std::array<int, 2> seen{};
  for (std::uint64_t seed = 0; seed < 1200 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    detail::Random random(seed);
    const unsigned variables = 1 + random.below(8);
    const StatedFormula stated =
        stated_formula(random, variables, random.below(5 * variables), seed % 3 == 0 ? 0 : 0.4);
    Options options = sometimes_stopped(random);
    if (seed % 5 == 0) options.algorithm = Algorithm::exact;
    std::optional<std::uint64_t> announced;
    options.on_progress = [&](const Progress& progress) { announced = progress.value; };
    const std::uint32_t count = 1 + random.below(20);
    const Answer answer = solve_maxsat(file_of(stated), {.solutions = count}, options);
    const Assignment& best = *answer.assignment;
    std::set<std::string> different;
    std::vector<std::uint64_t> costs;
    for (const auto& [cost, values] : best.solutions->assignments) {
      ASSERT_EQ(stated.cost_of(values), cost);
      ASSERT_TRUE(different.insert(values).second);
      costs.push_back(cost);
    }
    ASSERT_TRUE(std::ranges::is_sorted(costs));
    ASSERT_LE(costs.size(), count);
    ASSERT_EQ(best.cost, costs.empty() ? std::nullopt : std::optional(costs[0]));
    ASSERT_EQ(best.cost, announced);
    ASSERT_TRUE(costs.empty() || best.values == best.solutions->assignments[0].values);
    std::vector<std::uint64_t> least = stated.all_costs(variables);
    least.resize(std::min<std::size_t>(least.size(), count));
    ASSERT_TRUE(least.empty() ||
                (best.lower_bound <= least[0] && answer.status != Status::unsatisfiable));
    ASSERT_TRUE(best.solutions->is_proved ? costs == least : options.work_limit > 0);
    ASSERT_EQ(best.solutions->is_proved, answer.stop_reason == StopReason::finished);
    ++seen[best.solutions->is_proved ? 1 : 0];
  }
  EXPECT_GT(seen[0], 100);
  EXPECT_GT(seen[1], 600);
}

TEST(MaxsatSolutions, FillTheListOfAFormulaThatIsNotProved) {
  detail::Random random(1);
  Formula formula;
  for (int clause = 0; clause < 3000; ++clause) formula.add_soft(random_literals(random, 3, 400));
  const Answer answer = solve_maxsat(formula, {.solutions = 50}, with_work_limit(20'000'000));
  const Assignment::Ranking& ranking = *answer.assignment->solutions;
  EXPECT_FALSE(ranking.is_proved);
  ASSERT_EQ(ranking.assignments.size(), 50U);
  EXPECT_LE(ranking.assignments.back().cost, *answer.assignment->cost + 1);
}

TEST(MaxsatSolutions, DifferOnlyInVariablesThatOccur) {
  const auto listed = [](const std::string& text, Algorithm algorithm, std::uint32_t count) {
    std::vector<std::string> all;
    const Answer answer = solve_maxsat(Input::text(text), {.solutions = count}, {algorithm});
    for (const auto& each : answer.assignment->solutions->assignments) all.push_back(each.values);
    return all;
  };
  EXPECT_THAT(listed("p cnf 3 1\n2 0\n", Algorithm::automatic, 9),
              testing::ElementsAre("010", "000"));
  EXPECT_THAT(listed("p cnf 0 0\n", Algorithm::automatic, 9), testing::ElementsAre(""));
  EXPECT_THAT(error_of([&] { listed("1 2 0\n", Algorithm::automatic, 0); }),
              testing::HasSubstr("at least 1"));
  EXPECT_THAT(error_of([&] { listed("1 1000000 0\n", Algorithm::automatic, 201); }),
              testing::HasSubstr("at most 200 assignments"));
  EXPECT_THAT(error_of([&] { listed("1 2 0\n", Algorithm::greedy, 2); }),
              testing::HasSubstr("--solutions"));
}

}  // namespace
}  // namespace locis::test
