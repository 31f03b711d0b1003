// Each engine alone against brute force.
#include <array>
#include <functional>
#include <optional>

#include <gtest/gtest.h>

#include "core/clauses/bound/branch_and_bound.hpp"
#include "core/clauses/bound/core_lp.hpp"
#include "core/clauses/bound/pigeonhole.hpp"
#include "core/clauses/bound/plain_sat.hpp"
#include "core/clauses/cover_pricing.hpp"
#include "core/clauses/packing_handoff.hpp"
#include "core/clauses/search/chain_annealing.hpp"
#include "core/clauses/search/flip_search.hpp"
#include "core/clauses/search/sat_improver.hpp"
#include "core/clauses/search/unit_relaxation.hpp"
#include "core/clauses/state/simplify.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/random_formulas.hpp"

namespace locis::test {
namespace {

using namespace detail;

struct Case {
  explicit Case(std::uint64_t number)
      : seed(number), formula(varied_formula(seed)), optimum(least_cost(formula)) {}

  void expect_valid(const FormulaIncumbent& incumbent) const {
    EXPECT_LE(incumbent.bound(), optimum) << "seed " << seed;
    Valuation model;
    if (incumbent.copy_to(model) == kInfiniteCost) return;
    EXPECT_EQ(true_cost(formula, model), incumbent.value()) << "seed " << seed;
  }
  void expect_proved(const FormulaIncumbent& incumbent) const {
    expect_valid(incumbent);
    EXPECT_TRUE(incumbent.settled()) << "seed " << seed;
  }

  std::uint64_t seed;
  Wcnf formula;
  Cost optimum;
};

/// Null if the engine does not suit the formula.
using Create = std::function<std::unique_ptr<Engine>(const ClauseTable&, FormulaIncumbent&, Stop&)>;

/// Short turns, so that every engine is resumed in the middle of its work.
void expect_proofs(std::uint64_t cases, std::uint64_t least_suited, const Create& create) {
  std::uint64_t suited = 0;
  for (std::uint64_t seed = 0; seed < cases; ++seed) {
    const Case test(seed);
    Stop stop;
    const ClauseTable table(test.formula, stop);
    FormulaIncumbent incumbent;
    const auto engine = create(table, incumbent, stop);
    if (!engine) continue;
    ++suited;
    for (std::uint64_t work = 500; !incumbent.settled() && engine->take_turn(work, stop);) {
      work += work / 8;
    }
    test.expect_proved(incumbent);
  }
  EXPECT_GE(suited, least_suited);
}

/// With any weights, a search offers only what it has truly costed. The bound is given, so that it
/// can end early.
void expect_true_costs(const Create& create) {
  int runs = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Case test(seed);
    if (test.optimum == kInfiniteCost) continue;
    Stop stop;
    const ClauseTable table(test.formula, stop);
    FormulaIncumbent incumbent;
    const auto engine = create(table, incumbent, stop);
    if (!engine) continue;
    ++runs;
    incumbent.tighten(test.optimum);
    for (int turn = 0; turn < 20 && !incumbent.settled(); ++turn) engine->take_turn(20'000, stop);
    EXPECT_TRUE(has_assignment(incumbent)) << seed;
    test.expect_valid(incumbent);
  }
  EXPECT_GE(runs, 40);
}

TEST(CoreSearch, ProvesTheOptimum) {
  expect_proofs(600, 600, [](const ClauseTable& table, FormulaIncumbent& incumbent, Stop& stop) {
    return std::make_unique<CoreSearch>(table.formula(), incumbent, 1, stop);
  });
}

TEST(BranchAndBound, ProvesTheOptimum) {
  expect_proofs(3000, 1500, [](const ClauseTable& table, FormulaIncumbent& incumbent, Stop&) {
    return suits_branch_and_bound(table) ? branch_and_bound(table, incumbent) : nullptr;
  });
}

TEST(FlipSearch, KeepsTrueCostsByWeighting) {
  expect_true_costs([](const ClauseTable& table, FormulaIncumbent& incumbent, Stop&) {
    return varied_weighting(table, incumbent, 1);
  });
  expect_true_costs([](const ClauseTable& table, FormulaIncumbent& incumbent, Stop&) {
    return table.hard_count() > 0 ? steady_weighting(table, incumbent, 1) : nullptr;
  });
  expect_true_costs([](const ClauseTable& table, FormulaIncumbent& incumbent, Stop&) {
    return is_covering(table.formula()) ? cover_search(table, incumbent, 1) : nullptr;
  });
}

TEST(FlipSearch, KeepsTrueCostsByAnnealing) {
  expect_true_costs([](const ClauseTable& table, FormulaIncumbent& incumbent, Stop&) {
    return table.hard_count() == 0 ? flip_annealing(table, incumbent, 1) : nullptr;
  });
}

TEST(SatImprover, KeepsTrueCosts) {
  std::optional<ShortClauses> short_clauses;
  expect_true_costs([&](const ClauseTable& table, FormulaIncumbent& incumbent, Stop& stop) {
    return std::make_unique<SatImprover>(
        table.formula(), short_clauses.emplace(table.formula(), stop), incumbent, 1, stop);
  });
}

TEST(ChainAnnealing, KeepsTrueCosts) {
  std::optional<ShortClauses> short_clauses;
  expect_true_costs([&](const ClauseTable& table, FormulaIncumbent& incumbent, Stop& stop) {
    Cdcl solver(table.formula(), short_clauses.emplace(table.formula(), stop), stop);
    EXPECT_EQ(solver.solve(1000, stop), SatAnswer::satisfiable);
    incumbent.offer(solver.model(), true_cost(table.formula(), solver.model()));
    return chain_annealing(table, *short_clauses, incumbent, 1, stop);
  });
}

TEST(CoreLp, KeepsTheBoundTrueAndMostlyReachesTheOptimum) {
  int reached = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Case test(seed);
    Stop stop;
    const ShortClauses short_clauses(test.formula, stop);
    FormulaIncumbent incumbent;
    const auto engine = core_lp(test.formula, short_clauses, incumbent, seed, stop);
    for (int turn = 0; turn < 10 && engine->take_turn(20'000, stop);) ++turn;
    test.expect_valid(incumbent);
    reached += test.optimum > 0 && incumbent.bound() == test.optimum ? 1 : 0;
  }
  EXPECT_GE(reached, 200);
}

// Each of a few elements is in many of the sets, so the best cover follows from all sets of
// elements.
TEST(CoverPricing, BoundsAWideCoverAndMostlyFindsItsOptimum) {
  constexpr unsigned kElements = 12;
  int reached = 0;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Wcnf cover{20 * kElements, {}, {}, {}};
    std::vector<std::vector<Literal>> sets_of(kElements);
    std::vector<Cost> cheapest(1U << kElements, kInfiniteCost);
    cheapest[0] = 0;
    for (Variable set = 1; set <= cover.variable_count; ++set) {
      const Literal paid = literal_of(set, random.chance(0.5));
      const Cost weight = Cost{5 + random.below(5)} << (seed % 3 * 22);
      const unsigned elements =
          (random.next() & random.next() & (cheapest.size() - 1)) | 1U << set % kElements;
      cover.add_soft(std::array{-paid}, weight);
      for (unsigned element = 0; element < kElements; ++element) {
        if ((elements >> element & 1U) != 0) sets_of[element].push_back(paid);
      }
      for (std::size_t covered = cheapest.size(); covered-- > 0;) {
        if (cheapest[covered] == kInfiniteCost) continue;
        cheapest[covered | elements] =
            std::min(cheapest[covered | elements], cheapest[covered] + weight);
      }
    }
    for (const auto& sets : sets_of) cover.hard.add(sets);
    Valuation all_paid(cover.variable_count + 1, 0);
    for (const Literal unit : cover.soft.entries()) all_paid[variable_of(unit)] = unit < 0;
    FormulaIncumbent incumbent;
    incumbent.offer(all_paid, cover.total_weight());
    Stop stop;
    cover_pricing(cover, incumbent, seed, stop)->take_turn(3'000'000, stop);
    EXPECT_EQ(true_cost(cover, incumbent.solution()), incumbent.value());
    reached += incumbent.value() == cheapest.back() ? 1 : 0;
    EXPECT_LE(incumbent.bound(), cheapest.back());
    EXPECT_GE(incumbent.bound(), cheapest.back() / 3 * 2);
  }
  EXPECT_GE(reached, 18);
}

TEST(PlainSat, DecidesWhetherEveryClauseCanHold) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Case test(seed);
    Stop stop;
    FormulaIncumbent incumbent;
    PlainSat engine(test.formula, incumbent, 1, stop);
    while (!incumbent.settled() && engine.take_turn(100'000, stop)) continue;
    test.expect_valid(incumbent);
    EXPECT_TRUE(test.optimum == 0 ? incumbent.value() == 0 : incumbent.bound() > 0) << seed;
  }
}

TEST(Pigeonhole, CountsPigeonsAndHoles) {
  for (const int pigeons : {15, 16}) {
    Stop stop;
    EXPECT_EQ(has_too_few_holes(pigeons_in_holes(pigeons, 15), stop), pigeons > 15);
  }
}

TEST(Pigeonhole, RefutesOnlyWhatCannotHold) {
  int refuted = 0;
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    Random random(seed);
    Wcnf formula{12, {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}, {10, 11, 12}}, {}, {}};
    for (Literal a = 1; a <= 12; ++a) {
      for (Literal b = 1; b < a; ++b) {
        if (random.chance((a - b) % 3 == 0 ? 0.93 : 0.03)) formula.hard.add({-a, -b});
      }
    }
    Stop stop;
    if (!has_too_few_holes(formula, stop)) continue;
    ++refuted;
    EXPECT_EQ(least_cost(formula), kInfiniteCost) << seed;
  }
  EXPECT_GT(refuted, 50);
}

TEST(UnitRelaxation, KeepsTheBoundTrueAndFindsTheBestOfItsAssignments) {
  int suited = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Case test(seed);
    if (!UnitRelaxation::applies_to(test.formula)) continue;
    ++suited;
    Stop stop;
    FormulaIncumbent incumbent;
    incumbent.tighten(std::min<Cost>(test.optimum, 1));
    UnitRelaxation engine(test.formula, incumbent, 1, stop);
    for (int turn = 0; turn < 50 && engine.take_turn(100'000, stop);) ++turn;
    test.expect_valid(incumbent);
    EXPECT_EQ(incumbent.value(), least_cost(with_only_units_soft(test.formula, stop))) << seed;
  }
  EXPECT_GE(suited, 150);
}

TEST(PackingHandoff, ProvesTheOptimum) {
  expect_proofs(300, 40, [](const ClauseTable& table, FormulaIncumbent& incumbent, Stop& stop) {
    const Wcnf& formula = table.formula();
    const bool applies = !formula.hard.empty() && PackingHandoff::applies_to(formula);
    return applies ? std::make_unique<PackingHandoff>(formula, incumbent, detail::Run(), stop)
                   : nullptr;
  });
}

TEST(PackingHandoff, KeepsItsStateAndTakesOverBetterAssignments) {
  Random random(1);
  Wcnf cover{600, {}, {}, {}};
  for (Literal unit = -1; unit >= -600; --unit) cover.add_soft({&unit, 1}, 1 + random.below(9));
  for (int edge = 0; edge < 5000; ++edge) {
    const auto end = static_cast<Literal>(1 + random.below(599));
    cover.hard.add({end, end + 1 + static_cast<Literal>(random.below(600 - end))});
  }
  Stop stop;
  const ClauseTable table(cover, stop);
  Statistics statistics;
  detail::Run run;
  run.statistics = &statistics;
  FormulaIncumbent incumbent;
  PackingHandoff handoff(cover, incumbent, run, stop);
  const std::uint64_t presolve_work = stats_of(statistics.engines(), "presolve").work;
  const Cost first = incumbent.value();
  cover_search(table, incumbent, 1)->take_turn(1'000'000, stop);
  ASSERT_LT(incumbent.value(), first);
  for (int turn = 0; turn < 5; ++turn) ASSERT_TRUE(handoff.take_turn(200'000, stop));
  EXPECT_EQ(stats_of(statistics.engines(), "presolve").work, presolve_work);
  EXPECT_GT(stats_of(statistics.engines(), "lp").bound_improvements, 0U);
  EXPECT_EQ(true_cost(cover, incumbent.solution()), incumbent.value());
}

TEST(Simplify, KeepsTheLeastCost) {
  int hardened = 0;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    const Case test(seed);
    Stop stop;
    const Simplified simplified = simplify(test.formula, true, stop);
    const Cost least = least_cost(simplified.formula);
    EXPECT_EQ(least == kInfiniteCost ? least : least + simplified.offset, test.optimum) << seed;
    hardened += test.formula.hard.empty() && !simplified.formula.hard.empty() ? 1 : 0;
  }
  EXPECT_GT(hardened, 0);
}

}  // namespace
}  // namespace locis::test
