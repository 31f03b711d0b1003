// The search, and the packing solver as a whole.
#include <map>
#include <set>

#include <gtest/gtest.h>

#include "core/packing/bound/enumeration.hpp"
#include "core/packing/model/greedy.hpp"
#include "core/packing/search/conflict_walk.hpp"
#include "core/packing/search/neighbourhoods.hpp"
#include "core/packing/search/row_walk.hpp"
#include "core/packing/search/search.hpp"
#include "core/packing/solve_packing.hpp"
#include "core/support/lists.hpp"
#include "tests/core/packing/instances.hpp"
#include "tests/support/attempt.hpp"

namespace locis::test {
namespace {

using namespace detail;

Attempt solved(const Packing& packing, Stop& stop, unsigned threads = 1, std::uint64_t seed = 1,
               std::vector<std::string> without = {}) {
  Options options;
  options.threads = threads;
  options.seed = seed;
  options.without = std::move(without);
  Attempt made = attempt(solve_packing, packing, stop, options);
  EXPECT_TRUE(fits(packing, made.chosen));
  EXPECT_EQ(made.value, packing.weight_of(made.chosen));
  return made;
}

/// With rates, heats and handicaps of all sizes.
std::vector<Offer> varied_offers(const Model& model, Random& random) {
  std::vector<Offer> offers;
  for (Item item = 0; item < model.item_count(); ++item) {
    const auto share = [&] { return static_cast<float>(0.1 + random.unit()); };
    offers.push_back(
        {item, share(), share(), share() * static_cast<float>(model.weights[item]) / 4});
  }
  return offers;
}

std::unique_ptr<Walk> either_walk(const Model& model, std::span<const Offer> offers,
                                  unsigned seed) {
  Stop never;
  const Conflicts conflicts(model, never);
  return seed % 2 == 0 && conflicts.are_all_plain()
             ? conflict_walk(model, conflicts, offers, {}, seed, never)
             : row_walk(model, offers, {}, seed);
}

TEST(Search, AWalkReachesTheOptimumAndStopsThere) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    const Model model = varied_model(seed, 12);
    std::vector<Offer> offers;
    for (Item item = 0; item < model.item_count(); ++item) offers.push_back({item, 0.5F});
    const auto walk = either_walk(model, offers, seed);
    const Weight optimum = brute_force_optimum(model);
    const double temperature = 0.5 * mean_weight(model, all_below(model.item_count()));
    Stop never;
    for (unsigned sweep = 0; sweep < 20'000 && walk->value() < optimum; ++sweep)
      walk->sweep(temperature, optimum - 1, never);
    EXPECT_EQ(walk->value(), optimum) << seed;
    EXPECT_TRUE(fits(model, walk->chosen())) << seed;
  }
}

TEST(Search, WalksCrossoverAndNeighbourhoodsKeepSolutionsWhole) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed, 90);
    Stop never;
    Random random(seed);
    const auto walk = either_walk(model, varied_offers(model, random), seed);
    SetIncumbent incumbent;
    for (unsigned sweep = 0; sweep < 10; ++sweep) {
      walk->sweep(0.5 * model.weights[0], kMaxTotalWeight, never);
      ASSERT_TRUE(fits(model, walk->chosen()));
      ASSERT_EQ(walk->value(), model.weight_of(walk->chosen()));
      const Weight before = incumbent.value();
      cross_into(incumbent, walk->chosen(), model, never);
      ASSERT_TRUE(fits(model, incumbent.solution()));
      ASSERT_GE(incumbent.value(), std::max(before, walk->value()));
    }
    for (const Neighbourhood& around :
         {region_of(model, incumbent.solution(), nullptr, 8, random, never),
          union_of(model, {incumbent.solution(), walk->chosen()}, never)}) {
      auto whole = around.open.in_whole(solved(around.open.packing, never).chosen);
      whole.insert(whole.end(), around.kept.begin(), around.kept.end());
      EXPECT_TRUE(fits(model, whole));
      EXPECT_GE(model.weight_of(whole), incumbent.value());
    }
  }
}

TEST(Search, CrossoverFindsTheBestMixOfTwoIndependentSets) {
  for (unsigned seed = 0; seed < 500; ++seed) {
    Random random(seed);
    Stop never;
    const Model model(random_packing(random, 20, 25, 3, 1, seed % 2 == 0 ? 1 : 20), never);
    SetIncumbent incumbent;
    std::set<Item> either;
    for (int parent = 0; parent < 2; ++parent) {
      std::vector<Item> order = all_below(model.item_count());
      random.shuffle(order);
      const std::vector<Item> chosen = take_greedily(model, order, never);
      either.insert(chosen.begin(), chosen.end());
      cross_into(incumbent, chosen, model, never);
    }
    const Subpacking mixes =
        SubpackingCutter(model).cut({either.begin(), either.end()}, model.capacities, never);
    EXPECT_EQ(incumbent.value(), brute_force_optimum(mixes.packing)) << seed;
  }
}

TEST(SolvePacking, EqualsBruteForce) {
  for (unsigned seed = 0; seed < 600; ++seed) {
    const Model model = varied_model(seed, 18);
    Stop never;
    const Attempt best = solved(model, never, seed % 10 == 0 ? 3 : 1);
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

// Too large for brute force, so the enumeration is the reference, and is left out of the solver.
TEST(SolvePacking, AgreesWithEnumerationOnLargerModels) {
  std::map<std::string, unsigned> runs_with_better_bound;
  unsigned runs_with_cuts = 0;
  for (unsigned seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Weight heaviest = std::array<Weight, 4>{1, 30, 30, kNearTheLimit}[seed % 4];
    Stop never;
    const Model model(random_packing(random, 110, 330, 3, 1, heaviest), never);
    SetIncumbent reference;
    Enumeration(model, Conflicts(model, never), reference).take_turn(Stop::kUnlimited, never);
    std::vector<std::string> without{"enumeration"};
    if (seed % 3 == 0) without.emplace_back("cuts");
    Stop stop(with_work_limit(300'000'000));
    const Attempt best = solved(model, stop, 1 + seed % 5 / 3, 1, without);
    EXPECT_EQ(best.value, reference.value());
    EXPECT_EQ(best.bound, reference.value());
    runs_with_cuts += stats_of(best.engines, "cuts").work > 0 ? 1 : 0;
    for (const EngineStats& engine : best.engines) {
      runs_with_better_bound[engine.name] += engine.bound_improvements > 0 ? 1 : 0;
    }
  }
  EXPECT_GE(runs_with_cuts, 6U);
  EXPECT_GE(runs_with_better_bound["branching"], 2U);
}

// Reduced costs settle most items of a model with weights of many sizes.
TEST(SolvePacking, ARestartKeepsTheOptimum) {
  unsigned restarted = 0;
  for (unsigned seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Packing packing =
        random_packing(random, 220, 85, 50, 8, seed % 2 == 0 ? 1000 : kNearTheLimit);
    Stop stop(with_work_limit(400'000'000));
    const Attempt with = solved(packing, stop);
    const Attempt without = solved(packing, stop, 1, 1, {"restart"});
    EXPECT_TRUE(with.proved() && without.proved());
    EXPECT_EQ(with.value, without.value);
    restarted += stats_of(with.engines, "restart").bound_improvements > 0 ? 1 : 0;
  }
  EXPECT_GE(restarted, 5U);
}

TEST(SolvePacking, FewRowsAndManyItemsEqualBruteForce) {
  unsigned with_lp = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Model model = model_with_few_rows(random, 9 + seed % 8,
                                            std::array<Weight, 3>{2, 1000, 1LL << 31}[seed % 3]);
    Stop stop(with_work_limit(300'000'000));
    const Attempt best = solved(model, stop, 1, seed, {"enumeration", "presolve"});
    EXPECT_EQ(best.value, optimum_over_rows(model));
    EXPECT_TRUE(best.proved());
    with_lp += stats_of(best.engines, "lp").bound_improvements > 0 ? 1 : 0;
  }
  EXPECT_GT(with_lp, 50U);
}

TEST(Search, AnnealingAloneFindsTheOptimaOfDensePackings) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Stop never;
    Model model(random_packing(random, 90, 400, 5, 1,
                               std::array<Weight, 3>{1, 20, kNearTheLimit}[seed % 3]),
                never);
    SetIncumbent found;
    found.offer(std::vector<Item>{0}, model.weights[0]);
    Component component(model, found, detail::Run(), never);
    component.has_weak_lp = true;
    const auto search = annealing_search(component, seed);
    while (component.search_work < 8'000'000) search->take_turn(0, never);
    EXPECT_TRUE(fits(model, found.solution()));
    EXPECT_EQ(found.value(), model.weight_of(found.solution()));
    EXPECT_EQ(found.value(), solved(model, never).value);
  }
}

TEST(SolvePacking, EachSearchAloneImprovesTheGreedyStart) {
  Random random(2);
  const Packing packing = random_packing(random, 1500, 3500, 4);
  const std::vector<std::string> searches{"annealing", "dive", "regions"};
  for (const std::string& search : searches) {
    std::vector<std::string> without = searches;
    std::erase(without, search);
    Stop stop(with_work_limit(40'000'000));
    EXPECT_GT(stats_of(solved(packing, stop, 1, 1, without).engines, search).value_improvements, 0U)
        << search;
  }
}

TEST(SolvePacking, AWorkLimitMakesARunReproducible) {
  Random random(1);
  const Packing packing = random_packing(random, 1500, 3500, 4);
  const auto run = [&](unsigned threads, std::uint64_t seed) {
    Stop stop(with_work_limit(40'000'000));
    return solved(packing, stop, threads, seed);
  };
  const Attempt first = run(1, 7);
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
    Stop stop(with_work_limit(500 * kItems));
    const Attempt best = solved(with_hub, stop);
    EXPECT_EQ(best.value, capacity);
    EXPECT_TRUE(best.proved());
  }
}

}  // namespace
}  // namespace locis::test
