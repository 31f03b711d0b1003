// The search, and the packing solver as a whole.
#include <gtest/gtest.h>

#include "core/packing/proof/enumeration.hpp"
#include "core/packing/search/annealer.hpp"
#include "core/packing/search/neighbourhoods.hpp"
#include "core/packing/solve_packing.hpp"
#include "core/support/lists.hpp"
#include "tests/core/packing/instances.hpp"

namespace locis::test {
namespace {

using namespace detail;

Best solved(const Packing& packing, Stop& stop, unsigned threads = 1, std::uint64_t seed = 1) {
  Best best{{}, 0, kMaxTotalWeight, std::nullopt};
  try {
    solve_packing(packing, best, Run{stop, seed, threads});
  } catch (const Stopped&) {
    EXPECT_TRUE(stop.stopped());
  }
  EXPECT_TRUE(fits(packing, best.chosen));
  EXPECT_EQ(best.value, packing.weight_of(best.chosen));
  return best;
}

Options work_limit(std::uint64_t work) {
  Options options;
  options.time_limit = 0;
  options.work_limit = work;
  return options;
}

TEST(Search, AnnealingCrossoverAndNeighbourhoodsKeepSolutionsWhole) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed, 60);
    Stop never;
    Random random(seed);
    Annealer annealer(model, seed);
    Standing standing(model, {}, kMaxTotalWeight);
    for (unsigned sweep = 0; sweep < 10; ++sweep) {
      annealer.sweep(all_below(model.item_count()), 0.5 * model.weights[0], never);
      ASSERT_TRUE(fits(model, annealer.chosen()));
      ASSERT_EQ(annealer.value(), model.weight_of(annealer.chosen()));
      const Weight before = standing.value();
      standing.merge(annealer.chosen(), never);
      ASSERT_TRUE(fits(model, standing.chosen()));
      ASSERT_GE(standing.value(), std::max(before, annealer.value()));
    }
    for (const Neighbourhood& around :
         {region_of(model, standing.chosen(), nullptr, 8, random, never),
          union_of(model, {standing.chosen(), annealer.chosen()}, never)}) {
      auto whole = around.part.in_whole(solved(around.part.packing, never).chosen);
      whole.insert(whole.end(), around.kept.begin(), around.kept.end());
      EXPECT_TRUE(fits(model, whole));
      EXPECT_GE(model.weight_of(whole), standing.value());
    }
  }
}

TEST(SolvePacking, EqualsBruteForce) {
  for (unsigned seed = 0; seed < 600; ++seed) {
    const Model model = varied_model(seed, 18);
    Stop never;
    const Best best = solved(model, never, seed % 10 == 0 ? 3 : 1);
    EXPECT_EQ(best.value, brute_force_optimum(model)) << seed;
    EXPECT_EQ(best.bound, best.value) << seed;
  }
}

TEST(SolvePacking, IsSoundWhereverItIsStopped) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    const Model model = varied_model(3 * seed, 18);
    const Weight optimum = brute_force_optimum(model);
    for (std::uint64_t poll = 1; poll < 20'000; poll += 1 + poll / 8) {
      Stop stop = Stop::at_poll(poll);
      EXPECT_GE(solved(model, stop).bound, optimum) << seed << " at " << poll;
    }
  }
}

// Too large for brute force, and so large enough for cuts, restarts and branching to take part.
// An extra row of capacity 2 that no solution can break keeps the enumeration out of the solver.
TEST(SolvePacking, AgreesWithEnumerationOnLargerModels) {
  for (unsigned seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Packing packing = random_packing(random, 70, 200, 3, 1, seed % 2 == 0 ? 1 : 30);
    Stop never;
    const Model model(packing, never);
    const Conflicts conflicts(model, never);
    Standing reference(model, {}, kMaxTotalWeight);
    Enumeration(model, conflicts, reference).advance(Stop::kUnlimited, never);
    for (Row row = 0; row < 20; row += 2) {
      std::vector<Item> both(model.rows[row].begin(), model.rows[row].end());
      for (const Item item : model.rows[row + 1]) {
        if (std::ranges::count(both, item) == 0) both.push_back(item);
      }
      packing.add_row(both, 2);
    }
    const Best best = solved(packing, never, 1 + seed % 3);
    EXPECT_EQ(best.value, reference.value());
    EXPECT_EQ(best.bound, reference.value());
  }
}

TEST(SolvePacking, AWorkLimitMakesARunReproducible) {
  Random random(1);
  const Packing packing = random_packing(random, 1500, 3500, 4);
  const auto run = [&](unsigned threads, std::uint64_t seed) {
    Stop stop(work_limit(40'000'000));
    return solved(packing, stop, threads, seed);
  };
  const Best first = run(1, 7);
  EXPECT_FALSE(first.proved());
  EXPECT_EQ(run(1, 7).chosen, first.chosen);
  EXPECT_NE(run(1, 8).chosen, first.chosen);
  EXPECT_GE(run(3, 7).bound, first.value);
}

TEST(SolvePacking, AHubStaysLinear) {
  // One row of all items, over odd cycles that presolve cannot touch because of it.
  constexpr Item kItems = 100'000;
  Packing packing;
  packing.weights.assign(kItems, 1);
  for (Item item = 0; item < kItems; ++item) {
    packing.add_row(std::vector{item, item / 5 * 5 + (item + 1) % 5}, 1);
  }
  for (const std::uint32_t capacity : {1U, 1000U}) {
    Packing with_hub = packing;
    with_hub.add_row(all_below(kItems), capacity);
    Stop stop(work_limit(500 * kItems));
    const Best best = solved(with_hub, stop);
    EXPECT_EQ(best.value, capacity);
    EXPECT_TRUE(best.proved());
  }
}

}  // namespace
}  // namespace locis::test
