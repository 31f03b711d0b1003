#include <gmock/gmock.h>

#include "core/paper/clause_system.hpp"
#include "reductions/readers.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/random_formulas.hpp"

namespace locis::test {
namespace {

using detail::Cost;
using detail::kInfiniteCost;
using detail::Random;
using detail::Wcnf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

Answer solved(const std::string& text, Algorithm algorithm = Algorithm::automatic) {
  Options options;
  options.algorithm = algorithm;
  return solve_maxsat(Input::text(text, "f"), {true}, options);
}

TEST(MaxsatReader, ReadsEveryDialectAndOddClause) {
  const std::vector<std::pair<std::string, Cost>> files = {
      {"p cnf 2 3\n1 2 0\n-1 0\n-2 0\n", 1},
      {"p wcnf 2 3\n5 1 2 0\n7 -1 0\n9 -2 0\n", 5},
      {"p wcnf 2 3 8\n8 1 2 0\n7 -1 0\n9 -2 0\n", 7},
      {"h 1 2 0\n7 -1 0\n9 -2 0\n", 7},
      {"p wcnf 1 2 18446744073709551615\n18446744073709551615 1 0\n3 -1 0\n", 3},
      {"9223372036854775807 1 0\n9223372036854775807 -1 0\n", 9223372036854775807},
      {"9223372036854775807 0\n9223372036854775807 0\n", 18446744073709551614U},
      {"p cnf 1 1\n1 0\n%\n0\n\n", 0},
      {"p cnf 2 3\n1\nc within a clause\n 2 0 -1 0 -2\n0\n", 1},
      {"\xEF\xBB\xBFp  cnf\t1 2 \r\n+1 0\r\n-1 0", 1},
      {"p cnf 1 3\n1 -1 0\n1 1 0\n-1 -1 0\n", 1},
      {"4 0\n0 1 0\n0 -1 0\n", 4},
      {"h 1 -1 0\nh 2 0\n", 0},
      {"h 5000000 0\n2 -5000000 0\n", 2},
      {"p cnf 0 0\n", 0},
  };
  for (const auto& [text, cost] : files) {
    const Answer answer = solved(text);
    EXPECT_EQ(answer.status, Status::optimal) << text;
    EXPECT_EQ(answer.assignment->cost, cost) << text;
    EXPECT_THAT(answer.warnings, ElementsAre()) << text;
  }
  EXPECT_EQ(solved("h 0\n").status, Status::unsatisfiable);
  EXPECT_EQ(solved("p cnf 5 1\n2 0\n").assignment->values, "01000");
}

TEST(MaxsatReader, WarnsOfWhatMayBeAMistake) {
  const std::vector<std::pair<std::string, std::string>> files = {
      {"p cnf 1 5\n1 0\n", "says 5 clauses, but the file has 1"},
      {"p cnf 1 1\n7 0\n", "says 1 variable, but the highest in a clause is 7"},
      {"p cnf 2000000000 1\n1 0\n", "says 2000000000 variables"},
      {"p cnf 2 1\n1\n2", "on line 2, does not end with 0"},
      {"p cnf 1 1\n1 0\n%\n-1 0\n", "ignored 1 line"},
      {"", "no header and no clause"},
  };
  for (const auto& [text, warning] : files) {
    const Answer answer = solved(text);
    EXPECT_THAT(answer.warnings, ElementsAre(HasSubstr(warning)));
    EXPECT_LE(answer.assignment->values.size(), 7U);
  }
  EXPECT_THAT(solve_maxsat(Input::text("1 2 0\n", "f.cnf")).warnings,
              ElementsAre(HasSubstr("first number is its weight")));
}

TEST(MaxsatReader, NamesTheLineAndTheCauseOfAFault) {
  const std::vector<std::pair<std::string, std::string>> files = {
      {"c\n-3 1 0\n", "f: line 2: the weight \"-3\" is negative"},
      {"1,5 1 0\n", "line 1: the weight \"1,5\" is not a number"},
      {"9223372036854775808 1 0\n", "is above 2^63 - 1"},
      {"9223372036854775807 1 0\n9223372036854775807 2 0\n1 3 0\n",
       "line 3: the weight \"1\" makes"},
      {"p cnf 2 1\n1 x 0\n", "line 2: \"x\" is not a literal"},
      {"h 1\nh 2 0\n", "line 2: \"h\" is not a literal: the clause before it lacks its 0"},
      {"p cnf 1 1\n-2147483648 0\n", "line 2: past the limit"},
      {"p cnf 1 1\n99999999999999999999999 0\n", "line 2: past the limit"},
      {"p edge 3 2\n", "line 1: the header"},
      {"p wcnf 1 1 -4\n", "the top weight"},
      {"p cnf 1 1\np cnf 1 1\n", "line 2: a second header"},
      {"1 1 0\np cnf 1 1\n", "line 2: the header comes after a clause"},
      {"h 1 0\nh", "line 2: the file ends after a weight"},
  };
  for (const auto& file : files) {
    EXPECT_THAT([&] { solved(file.first); }, ThrowsMessage<InputError>(HasSubstr(file.second)));
  }
}

/// A random formula with the odd clauses too.
Wcnf odd_formula(std::uint64_t seed) {
  Random random(seed);
  Wcnf formula = random_formula(random, static_cast<FormulaKind>(seed % 5),
                                seed % 2 == 0 ? 1 : Cost{1} << (seed % 3 == 0 ? 57 : 4));
  if (seed % 2 == 0) return formula;
  for (const std::vector<int>& clause : {std::vector<int>{}, {1, -1}, {2, 3, 2}, {-4}, {3}}) {
    formula.add_soft(clause, random.below(3));
    if (random.chance(clause.empty() ? 0.03 : 0.2)) formula.hard.add(clause);
  }
  return formula;
}

std::string text_of(const Wcnf& formula) {
  std::string text;
  const auto write = [&](const std::string& weight, detail::Clause clause) {
    text += weight;
    for (const int literal : clause) text += " " + std::to_string(literal);
    text += " 0\n";
  };
  for (std::uint32_t i = 0; i < formula.hard.size(); ++i) write("h", formula.hard[i]);
  for (std::uint32_t i = 0; i < formula.soft.size(); ++i) {
    write(std::to_string(formula.weights[i]), formula.soft[i]);
  }
  return text;
}

void expect_true(const Answer& answer, Cost optimum) {
  const Assignment& assignment = *answer.assignment;
  EXPECT_LE(assignment.lower_bound, optimum);
  EXPECT_GE(assignment.cost.value_or(kInfiniteCost), optimum);
  EXPECT_EQ(answer.status == Status::optimal, assignment.cost == assignment.lower_bound);
  EXPECT_TRUE(answer.status != Status::unsatisfiable || optimum == kInfiniteCost);
}

TEST(Maxsat, AutoAndExactEqualBruteForce) {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    const Wcnf formula = odd_formula(seed);
    const Cost optimum = least_cost(formula);
    for (const Algorithm algorithm : {Algorithm::automatic, Algorithm::exact}) {
      const Answer answer = solved(text_of(formula), algorithm);
      expect_true(answer, optimum);
      EXPECT_EQ(answer.status, optimum == kInfiniteCost ? Status::unsatisfiable : Status::optimal);
    }
  }
}

TEST(Maxsat, StaysTrueWhenStoppedAtAnyPoll) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    const Wcnf formula = odd_formula(seed);
    const Cost optimum = least_cost(formula);
    detail::Stop never;
    detail::Reading reading(never);
    const auto instance = detail::read_maxsat(Input::text(text_of(formula)), {}, reading);
    for (const Algorithm algorithm : {Algorithm::automatic, Algorithm::exact, Algorithm::greedy}) {
      if (algorithm == Algorithm::greedy && !formula.hard.empty()) continue;
      Options options;
      options.algorithm = algorithm;
      for (std::uint64_t poll = 1;; poll += 1 + poll / (poll < 3000 ? 16 : 2)) {
        detail::Stop stop = detail::Stop::at_poll(poll);
        const Answer answer = instance->solve(options, {}, stop);
        expect_true(answer, optimum);
        if (answer.stop_reason == StopReason::finished) break;
      }
    }
  }
}

TEST(Maxsat, ThePapersAlgorithmsKeepTheirRatiosAndBounds) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    const Wcnf formula = odd_formula(seed);
    if (!formula.hard.empty()) continue;
    const Cost optimum = least_cost(formula);
    for (const Algorithm algorithm : {Algorithm::fixed_order, Algorithm::greedy, Algorithm::ordered,
                                      Algorithm::decom, Algorithm::bipartite, Algorithm::maximal}) {
      const Answer answer = solved(text_of(formula), algorithm);
      expect_true(answer, optimum);
      if (seed % 2 == 1) continue;
      ASSERT_TRUE(answer.guarantee);
      EXPECT_GE(answer.guarantee->ratio * answer.value.to_double(), formula.soft.size() - optimum);
      EXPECT_TRUE(algorithm != Algorithm::bipartite || answer.guarantee->ratio == 2);
    }
  }
}

TEST(Maxsat, ThePapersReductionKeepsTheOptimum) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    Wcnf formula;
    formula.variable_count = 3;
    Cost total = 0;
    for (int clause = 0; clause < 7; ++clause) {
      const int first = 1 + static_cast<int>(random.below(3));
      const std::vector literals{random.chance(0.5) ? first : -first, -(1 + first % 3)};
      formula.add_soft(std::span(literals).first(1 + random.below(2)),
                       1 + random.below(1 + seed % 5));
      total += formula.weights.back();
    }
    detail::Stop stop;
    const detail::ClauseSystem reduction = detail::clause_system(formula, stop);
    const Cost satisfied = total - least_cost(formula);
    EXPECT_EQ(brute_force_optimum(reduction.system) * reduction.unit, satisfied);
    Options exact;
    exact.algorithm = Algorithm::exact;
    EXPECT_EQ(solve(reduction.system, exact).value * reduction.unit, satisfied);
  }
}

TEST(Maxsat, StatesARatioOnlyForUnweightedSoftClauses) {
  EXPECT_EQ(solved("p cnf 1 2\n1 0\n-1 0\n").guarantee->ratio, 2);
  EXPECT_FALSE(solved("1 1 0\n2 -1 0\n").guarantee);
  EXPECT_FALSE(solved("h 1 0\n1 -1 0\n").guarantee);
  EXPECT_THAT([] { solved("h 1 0\n", Algorithm::bipartite); },
              ThrowsMessage<Error>(HasSubstr("has 1 hard clause")));
}

}  // namespace
}  // namespace locis::test
