// Presolve and components, against brute force.
#include <functional>

#include <gtest/gtest.h>

#include "core/clauses/presolve/elimination.hpp"
#include "core/clauses/presolve/equivalences.hpp"
#include "core/clauses/presolve/heavy_clauses.hpp"
#include "core/clauses/presolve/presolve_formula.hpp"
#include "core/clauses/state/simplify.hpp"
#include "core/solve_formula.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/random_formulas.hpp"

namespace locis::test {
namespace {

using namespace detail;

/// The least cost stays, and every assignment of the kernel extends to one of the same cost.
void expect_equivalent(const Wcnf& original, const PresolvedFormula& presolved) {
  Cost least = kInfiniteCost;
  Valuation values(original.variable_count + 1, 0);
  for (std::uint32_t bits = 0; bits < 1U << original.variable_count; ++bits) {
    for (Variable variable = 1; variable < values.size(); ++variable)
      values[variable] = bits >> (variable - 1) & 1U;
    const Cost cost = true_cost(presolved.kernel, values);
    if (cost == kInfiniteCost) continue;
    presolved.undo.extend(values);
    ASSERT_EQ(true_cost(original, values), cost + presolved.offset);
    least = std::min(least, cost + presolved.offset);
  }
  EXPECT_EQ(least, least_cost(original));
}

/// Returns on how many of 500 formulas the rule applied.
int times_applied(const std::function<bool(Wcnf&, UndoStack&, Stop&)>& rule) {
  int applied = 0;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    Stop never;
    const Wcnf formula = simplify(encoded_formula(seed), false, never).formula;
    PresolvedFormula presolved{formula, 0, {}};
    if (!rule(presolved.kernel, presolved.undo, never)) continue;
    ++applied;
    expect_equivalent(formula, presolved);
  }
  return applied;
}

TEST(FormulaPresolve, EachRuleKeepsTheLeastCost) {
  EXPECT_GT(times_applied(merge_equivalent_literals), 200);
  EXPECT_GT(times_applied(eliminate_variables), 400);
  EXPECT_GT(times_applied([](Wcnf& formula, UndoStack&, Stop& stop) {
              return harden_heavy_clauses(formula, stop);
            }),
            200);
}

TEST(FormulaPresolve, AllRulesTogetherKeepTheLeastCost) {
  int refuted = 0;
  for (std::uint64_t seed = 0; seed < 1200; ++seed) {
    SCOPED_TRACE(seed);
    const Wcnf formula = seed % 2 == 0 ? varied_formula(seed / 2) : encoded_formula(seed);
    Stop never;
    const PresolvedFormula presolved = presolve_formula(formula, true, never);
    expect_equivalent(formula, presolved);
    refuted += presolved.is_refuted() ? 1 : 0;
  }
  EXPECT_GT(refuted, 3);
}

TEST(FormulaPresolve, HeavyClausesThatCannotAllHoldStaySoft) {
  Wcnf formula{3, {}, {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}, {3}}, {9, 9, 9, 9, 1}};
  Stop never;
  EXPECT_FALSE(harden_heavy_clauses(formula, never));
  EXPECT_TRUE(formula.hard.empty());
}

/// Small satisfiable formulas side by side, whose least costs add up.
struct Union {
  /// If `tied`, hard clauses that change no cost join them, into a formula too large for brute
  /// force.
  Union(std::uint64_t seed, unsigned parts, bool tied) {
    for (std::uint64_t next = 1000 * seed; parts > 0; ++next) {
      const Wcnf part = next % 2 == 0 ? encoded_formula(next) : varied_formula(6 * next + 1);
      const Cost least = least_cost(part);
      if (least == kInfiniteCost) continue;
      --parts;
      optimum += least;
      append(part.hard, formula.hard);
      append(part.soft, formula.soft);
      formula.weights.insert(formula.weights.end(), part.weights.begin(), part.weights.end());
      const auto first = static_cast<Literal>(formula.variable_count + 1);
      formula.variable_count += part.variable_count;
      if (tied && first > 1) tie(1, first);
    }
  }

  void append(const Lists<Literal>& clauses, Lists<Literal>& all) const {
    for (std::uint32_t index = 0; index < clauses.size(); ++index) {
      for (const Literal literal : clauses[index])
        all.push(literal_of(variable_of(literal) + formula.variable_count, literal > 0));
      all.close();
    }
  }

  /// Two new variables, one of which costs 1 whatever the others are.
  void tie(Literal left, Literal right) {
    const Literal either = formula.new_variable();
    const Literal other = formula.new_variable();
    formula.hard.add({either, other});
    formula.hard.add({either, left, right});
    formula.add_soft(std::array{-either}, 1);
    formula.add_soft(std::array{-other}, 1);
    ++optimum;
  }

  void expect_sound(const FormulaResult& result) const {
    EXPECT_LE(result.bound, optimum);
    if (result.assignment) {
      EXPECT_EQ(true_cost(formula, *result.assignment), result.cost);
    }
  }

  Wcnf formula;
  Cost optimum = 0;
};

TEST(FormulaComponents, TheirOptimaAddUp) {
  for (std::uint64_t seed = 0; seed < 48; ++seed) {
    SCOPED_TRACE(seed);
    const Union whole(seed, 8, seed % 4 == 3);
    Options options = with_work_limit(2'000'000'000);
    options.threads = 1 + seed % 3;
    if (seed % 2 == 1) options.without = {"branch-and-bound"};
    Stop stop(options);
    const FormulaResult first = solve_formula(whole.formula, options, stop);
    whole.expect_sound(first);
    EXPECT_EQ(first.cost, whole.optimum);
    EXPECT_EQ(first.bound, whole.optimum);
    Stop again(options);
    EXPECT_EQ(solve_formula(whole.formula, options, again, first.assignment).bound, whole.optimum);
  }
}

TEST(FormulaComponents, OneThatHasNoModelRefutesTheWhole) {
  Union whole(1, 5, false);
  const auto first = static_cast<Literal>(whole.formula.variable_count + 1);
  whole.formula.variable_count += 3;
  for (unsigned signs = 0; signs < 8; ++signs) {
    for (unsigned place = 0; place < 3; ++place)
      whole.formula.hard.push(literal_of(first + place, (signs >> place & 1U) != 0));
    whole.formula.hard.close();
  }
  Options options;
  options.without = {"presolve"};
  Stop never;
  const FormulaResult result = solve_formula(whole.formula, options, never);
  EXPECT_EQ(result.bound, kInfiniteCost);
  EXPECT_FALSE(result.assignment);
}

TEST(FormulaComponents, AreSoundWhereverTheRunIsStopped) {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    const Union whole(seed, 6, seed % 3 == 0);
    Options options;
    if (seed % 2 == 0) options.without = {"branch-and-bound"};
    for (std::uint64_t poll = 1; poll < 200'000; poll += 1 + poll / 3) {
      SCOPED_TRACE(testing::Message() << seed << " at " << poll);
      Stop stop = Stop::at_poll(poll);
      whole.expect_sound(solve_formula(whole.formula, options, stop));
    }
  }
}

}  // namespace
}  // namespace locis::test
