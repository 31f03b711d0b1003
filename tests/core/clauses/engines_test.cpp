// Each engine alone, and the portfolio, against brute force.
#include <array>
#include <functional>
#include <thread>

#include <gtest/gtest.h>

#include "core/clauses/proof/branch_and_bound.hpp"
#include "core/clauses/proof/packing_handoff.hpp"
#include "core/clauses/proof/plain_sat.hpp"
#include "core/clauses/proof/unit_relaxation.hpp"
#include "core/clauses/search/flip_search.hpp"
#include "core/clauses/search/neighbourhood_search.hpp"
#include "core/clauses/search/sat_improver.hpp"
#include "core/clauses/simplify.hpp"
#include "core/clauses/solve_formula.hpp"
#include "tests/support/random_formulas.hpp"

namespace locis::test {
namespace {

using namespace detail;

constexpr std::array<Cost, 4> kHeaviest{1, 7, Cost{1} << 32, Cost{1} << 57};

struct Case {
  explicit Case(std::uint64_t number) : seed(number), kind(static_cast<FormulaKind>(seed % 5)) {
    Random random(seed);
    formula = random_formula(random, kind, kHeaviest[seed % 4]);
    optimum = least_cost(formula);
  }

  void expect_valid(const Incumbent& incumbent) const {
    EXPECT_LE(incumbent.bound(), optimum) << "seed " << seed;
    Valuation model;
    if (incumbent.copy_to(model) == kInfiniteCost) return;
    EXPECT_EQ(true_cost(formula, model), incumbent.cost()) << "seed " << seed;
  }
  void expect_proved(const Incumbent& incumbent) const {
    expect_valid(incumbent);
    EXPECT_TRUE(incumbent.settled()) << "seed " << seed;
  }

  std::uint64_t seed;
  FormulaKind kind;
  Formula formula;
  Cost optimum;
};

/// Null if the engine does not suit the formula.
using Create = std::function<std::unique_ptr<Engine>(const ClauseTable&, Incumbent&, Stop&)>;

/// Short turns, so that every engine is resumed in the middle of its work.
void expect_proofs(std::uint64_t cases, const Create& create) {
  for (std::uint64_t seed = 0; seed < cases; ++seed) {
    const Case test(seed);
    Stop stop;
    const ClauseTable table(test.formula, stop);
    Incumbent incumbent;
    const auto engine = create(table, incumbent, stop);
    if (!engine) continue;
    for (std::uint64_t work = 500; !incumbent.settled() && engine->take_turn(work, stop);) {
      work += work / 8;
    }
    test.expect_proved(incumbent);
  }
}

/// The bound is given, so that the search ends at the optimum.
void expect_optima(const Create& create) {
  int runs = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Case test(seed);
    if (test.optimum == kInfiniteCost) continue;
    Stop stop;
    const ClauseTable table(test.formula, stop);
    Incumbent incumbent;
    const auto engine = create(table, incumbent, stop);
    if (!engine) continue;
    ++runs;
    incumbent.raise_bound(test.optimum);
    for (int turn = 0; turn < 300 && !incumbent.settled(); ++turn)
      engine->take_turn(1'000'000, stop);
    test.expect_proved(incumbent);
  }
  EXPECT_GE(runs, 40);
}

TEST(CoreSearch, ProvesTheOptimum) {
  expect_proofs(600, [](const ClauseTable& table, Incumbent& incumbent, Stop& stop) {
    return std::make_unique<CoreSearch>(table.formula(), incumbent, 1, stop);
  });
}

TEST(BranchAndBound, ProvesTheOptimum) {
  expect_proofs(3000, [](const ClauseTable& table, Incumbent& incumbent, Stop&) {
    return suits_branch_and_bound(table) ? branch_and_bound(table, incumbent) : nullptr;
  });
}

TEST(FlipSearch, ReachesTheOptimumByWeighting) {
  expect_optima([](const ClauseTable& table, Incumbent& incumbent, Stop&) {
    return varied_weighting(table, incumbent, 1);
  });
  expect_optima([](const ClauseTable& table, Incumbent& incumbent, Stop&) {
    return table.hard_count() > 0 ? steady_weighting(table, incumbent, 1) : nullptr;
  });
  expect_optima([](const ClauseTable& table, Incumbent& incumbent, Stop&) {
    return is_covering(table.formula()) ? cover_search(table, incumbent, 1) : nullptr;
  });
}

TEST(FlipSearch, ReachesTheOptimumByAnnealingAndWalking) {
  for (const auto search : {annealing, focused_walk}) {
    expect_optima([&](const ClauseTable& table, Incumbent& incumbent, Stop&) {
      return table.hard_count() == 0 ? search(table, incumbent, 1) : nullptr;
    });
  }
}

TEST(SatImprover, ReachesTheOptimum) {
  expect_optima([](const ClauseTable& table, Incumbent& incumbent, Stop& stop) {
    return std::make_unique<SatImprover>(table.formula(), incumbent, 1, stop);
  });
}

TEST(NeighbourhoodSearch, ReachesTheOptimum) {
  expect_optima([](const ClauseTable& table, Incumbent& incumbent, Stop&) {
    const Valuation start(table.variable_count() + 1, 1);
    incumbent.offer(start, true_cost(table.formula(), start));
    return incumbent.has_assignment() ? std::make_unique<NeighbourhoodSearch>(table, incumbent, 1)
                                      : nullptr;
  });
}

TEST(PlainSat, DecidesWhetherEveryClauseCanHold) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Case test(seed);
    Stop stop;
    Incumbent incumbent;
    PlainSat engine(test.formula, incumbent, 1, stop);
    while (!incumbent.settled() && engine.take_turn(100'000, stop)) continue;
    test.expect_valid(incumbent);
    EXPECT_TRUE(test.optimum == 0 ? incumbent.cost() == 0 : incumbent.bound() > 0) << seed;
  }
}

TEST(PlainSat, CountsPigeonsAndHoles) {
  for (const int pigeons : {15, 16}) {
    constexpr int kHoles = 15;
    Formula formula;
    formula.variable_count = pigeons * kHoles;
    for (int pigeon = 0; pigeon < pigeons; ++pigeon) {
      std::vector<int> somewhere;
      for (int seat = pigeon * kHoles + 1; seat <= (pigeon + 1) * kHoles; ++seat) {
        somewhere.push_back(seat);
        for (int other = seat - kHoles; other > 0; other -= kHoles)
          formula.hard.add({-seat, -other});
      }
      formula.add_soft(somewhere, 3);
    }
    Stop stop;
    Incumbent incumbent;
    EXPECT_FALSE(PlainSat(formula, incumbent, 1, stop).take_turn(100'000'000, stop));
    EXPECT_EQ(incumbent.bound(), pigeons > kHoles ? 3U : 0U);
  }
}

TEST(UnitRelaxation, KeepsTheBoundTrueAndFindsTheBestOfItsAssignments) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Case test(seed);
    if (!UnitRelaxation::applies_to(test.formula)) continue;
    Stop stop;
    Incumbent incumbent;
    incumbent.raise_bound(std::min<Cost>(test.optimum, 1));
    UnitRelaxation engine(test.formula, incumbent, 1, stop);
    for (int turn = 0; turn < 50 && engine.take_turn(100'000, stop);) ++turn;
    test.expect_valid(incumbent);
    EXPECT_EQ(incumbent.cost(), least_cost(with_only_units_soft(test.formula, stop))) << seed;
  }
}

TEST(PackingHandoff, ProvesTheOptimum) {
  expect_proofs(300, [](const ClauseTable& table, Incumbent& incumbent, Stop& stop) {
    const Formula& formula = table.formula();
    const Valuation all_paid(formula.variable_count + 1, 1);
    incumbent.offer(all_paid, true_cost(formula, all_paid));
    const bool applies =
        incumbent.has_assignment() && !formula.hard.empty() && PackingHandoff::applies_to(formula);
    return applies ? std::make_unique<PackingHandoff>(formula, incumbent, 1, stop) : nullptr;
  });
}

TEST(SatSolver, StopsAndGoesOnWithALargeFormulaOnItsOwnThread) {
  Random random(1);
  Lists<Literal> too_hard;
  for (int clause = 0; clause < 5000; ++clause) {
    for (int i = 0; i < 3; ++i)
      too_hard.push(literal_of(1 + random.below(1000), random.chance(0.5)));
    too_hard.close();
  }
  std::atomic<bool> cancel = false;
  Options options;
  options.time_limit = 0;
  options.cancel = &cancel;
  Stop stop(options);
  SatSolver solver(100'000'000, 1);
  solver.declare_variables(1000, stop);
  solver.add_clauses(too_hard, stop);
  {
    Stop turn = stop.slice(1'000'000);
    EXPECT_EQ(solver.solve({}, turn), SatAnswer::unknown);
  }
  EXPECT_EQ(solver.solve(std::array{1, -1}, stop), SatAnswer::unsatisfiable);
  const std::jthread canceller([&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
    cancel = true;
  });
  try {
    EXPECT_EQ(solver.solve({}, stop), SatAnswer::unknown);
  } catch (const Stopped&) {
    EXPECT_TRUE(cancel);
  }
}

TEST(Simplify, KeepsTheLeastCost) {
  int hardened = 0;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    const Case test(seed);
    Stop stop;
    const Simplified simplified = simplify(test.formula, stop);
    const Cost least = least_cost(simplified.formula);
    EXPECT_EQ(least == kInfiniteCost ? least : least + simplified.offset, test.optimum) << seed;
    hardened += test.formula.hard.empty() && !simplified.formula.hard.empty() ? 1 : 0;
  }
  EXPECT_GT(hardened, 0);
}

TEST(SolveFormula, ProvesTheOptimumOnAnyNumberOfThreads) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Case test(seed);
    Options options;
    options.threads = seed % 3 == 0 ? 12 : 1;
    Stop stop;
    Incumbent incumbent;
    solve_formula(test.formula, incumbent, options, stop);
    test.expect_proved(incumbent);
  }
}

}  // namespace
}  // namespace locis::test
