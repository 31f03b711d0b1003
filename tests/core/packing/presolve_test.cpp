// Each presolve rule on its own, and all together, against brute force.
#include "core/packing/presolve/presolve.hpp"

#include <gtest/gtest.h>

#include "core/packing/presolve/conflict_rules.hpp"
#include "core/packing/presolve/row_rules.hpp"
#include "core/support/lists.hpp"
#include "tests/core/packing/instances.hpp"

namespace locis::test {
namespace {

using namespace detail;

template <class Undo>
void expect_same_optimum(const Packing& whole, const Packing& kernel, const Undo& undo) {
  const auto lifted = undo.lift(best_solution(kernel));
  EXPECT_TRUE(fits(whole, lifted));
  EXPECT_EQ(whole.weight_of(lifted), brute_force_optimum(whole));
  EXPECT_EQ(whole.weight_of(lifted), undo.offset() + brute_force_optimum(kernel));
  const auto from_nothing = undo.lift({});
  EXPECT_TRUE(fits(whole, from_nothing));
  EXPECT_GE(whole.weight_of(from_nothing), undo.offset());
}

class OneRule : public testing::TestWithParam<bool (ConflictRules::*)(Item)> {};

TEST_P(OneRule, KeepsTheOptimum) {
  unsigned applications = 0;
  for (unsigned seed = 0; seed < 1200; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed, 12);
    Stop never;
    Reduction reduction(model);
    ShrinkingGraph graph(model, reduction, never);
    ConflictRules rules(graph);
    for (Item turn = 0; turn < 2 * model.item_count(); ++turn) {
      const Item item = turn % model.item_count();
      if (!graph.alive(item)) continue;
      const bool has_neighbours = graph.degree(item) > 0;
      if ((rules.*GetParam())(item) && has_neighbours) ++applications;
    }
    expect_same_optimum(model, reduction.finish(model, model.capacities, never), reduction);
  }
  EXPECT_GT(applications, 50U);
}

INSTANTIATE_TEST_SUITE_P(Presolve, OneRule,
                         testing::Values(&ConflictRules::heavy, &ConflictRules::simplicial,
                                         &ConflictRules::foldable, &ConflictRules::twin,
                                         &ConflictRules::unconfined));

TEST(Presolve, RowRulesKeepTheOptimum) {
  for (unsigned seed = 0; seed < 2000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Packing packing = random_packing(random, 11, 1 + random.below(7), 7, 3, 1 + seed % 2 * 5);
    if (seed % 4 == 0) packing.capacities[0] = 0;
    if (seed % 7 == 0) packing.weights[0] = 0;
    Stop never;
    Reduction reduction(packing);
    const auto room = apply_row_rules(packing, reduction, never);
    expect_same_optimum(packing, reduction.finish(packing, room, never), reduction);
  }
}

TEST(Presolve, AllRulesTogetherKeepTheOptimum) {
  for (unsigned seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed, 15);
    Stop never;
    const Presolved presolved(model, true, never);
    expect_same_optimum(model, presolved.kernel(), presolved);
  }
}

TEST(Presolve, DropsADominatedItem) {
  // Item 0 conflicts with all that item 1 does, and with item 4 too.
  Packing packing{{1, 1, 1, 1, 1}, {{0, 1, 2}, {0, 1, 3}, {0, 4}}, {1, 1, 1}, {}};
  Stop never;
  const Model model(packing, never);
  Reduction reduction(model);
  ShrinkingGraph graph(model, reduction, never);
  EXPECT_TRUE(ConflictRules(graph).unconfined(0));
}

}  // namespace
}  // namespace locis::test
