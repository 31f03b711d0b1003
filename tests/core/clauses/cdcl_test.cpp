// Our own SAT solver, against brute force and CaDiCaL.
#include "core/clauses/sat/cdcl.hpp"

#include <gtest/gtest.h>

#include "tests/support/random_formulas.hpp"

namespace locis::test {
namespace {

using namespace detail;

Wcnf with_units(Wcnf formula, const std::vector<Literal>& units) {
  for (const Literal unit : units) formula.hard.add({unit});
  return formula;
}

/// Assumes, retracts and solves at random. `has_model` is the reference for a set of assumptions.
/// Returns how many calls failed with a core.
template <class HasModel>
int expect_true_answers(const Wcnf& formula, Random& random, const HasModel& has_model) {
  Stop never;
  const ShortClauses short_clauses(formula, never);
  Cdcl solver(formula, short_clauses, never);
  solver.saves_phases = random.chance(0.5);
  std::vector<Literal> assumed;
  int cores = 0;
  const auto expect_core = [&] {
    for (const Literal literal : solver.core()) EXPECT_NE(std::ranges::count(assumed, literal), 0);
    EXPECT_FALSE(has_model(solver.core()));
    EXPECT_LT(solver.assumption_count(), std::max<std::size_t>(1, assumed.size()));
    cores += solver.core().empty() ? 0 : 1;
  };
  for (int call = 0; call < 40; ++call) {
    if (random.chance(0.15)) solver.retract_to(random.below(assumed.size() + 1), never);
    if (call % 7 == 6) solver.reset_decision_order(never);
    assumed.resize(solver.assumption_count());
    assumed.push_back(literal_of(1 + random.below(formula.variable_count), random.chance(0.5)));
    const SatAnswer answer = solver.assume(assumed.back(), never)
                                 ? solver.solve(random.chance(0.3) ? 3 : 1'000'000, never)
                                 : SatAnswer::unsatisfiable;
    if (answer == SatAnswer::unsatisfiable) expect_core();
    if (answer == SatAnswer::satisfiable) {
      EXPECT_NE(true_cost(with_units(formula, assumed), solver.model()), kInfiniteCost);
    }
    assumed.resize(solver.assumption_count());
  }
  return cores;
}

TEST(Cdcl, AgreesWithBruteForce) {
  int cores = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Wcnf formula =
        seed % 2 == 0 ? encoded_formula(seed) : random_formula(random, FormulaKind::partial, 1);
    cores += expect_true_answers(formula, random, [&](const std::vector<Literal>& units) {
      return least_cost(with_units(formula, units)) != kInfiniteCost;
    });
  }
  EXPECT_GT(cores, 500);
}

// Near the threshold, so that thousands of clauses are learnt and forgotten.
TEST(Cdcl, AgreesWithCadicalOnHardFormulas) {
  int cores = 0;
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const std::size_t length = 3 + seed % 2;
    Wcnf formula{length == 3 ? 160U : 58U, {}, {}, {}};
    std::vector<Variable> order = all_below(formula.variable_count);
    while (formula.hard.size() < (length == 3 ? 4.1 : 9.4) * formula.variable_count) {
      random.shuffle(order);
      for (const Variable one : std::span(order).first(length))
        formula.hard.push(literal_of(one + 1, random.chance(0.5)));
      formula.hard.close();
    }
    Stop never;
    SatSolver reference(formula.literal_count(), seed, never);
    reference.add_clauses(formula.hard, never);
    cores += expect_true_answers(formula, random, [&](const std::vector<Literal>& units) {
      return reference.solve(units, never) == SatAnswer::satisfiable;
    });
  }
  EXPECT_GT(cores, 30);
}

TEST(Cdcl, ReachesTheLeastCostUnderAFallingLimit) {
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Wcnf formula = varied_formula(seed);
    Stop never;
    const ShortClauses short_clauses(formula, never);
    Cdcl solver(formula, short_clauses, never);
    Cost least = kInfiniteCost;
    while (least > 0 && solver.assume(solver.limit_cost(least - 1), never) &&
           solver.solve(1'000'000, never) == SatAnswer::satisfiable) {
      ASSERT_LT(true_cost(formula, solver.model()), least) << seed;
      least = true_cost(formula, solver.model());
      solver.retract_to(0, never);
    }
    EXPECT_EQ(least, least_cost(formula)) << seed;
    // What it has learnt under the limit does not hold without it.
    EXPECT_EQ(solver.solve(1'000'000, never) == SatAnswer::satisfiable, least != kInfiniteCost)
        << seed;
  }
}

}  // namespace
}  // namespace locis::test
