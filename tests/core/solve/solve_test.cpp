// The two drivers, as a user of the library meets them.
#include <filesystem>
#include <set>
#include <thread>

#include <gmock/gmock.h>

#include "core/solve_formula.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/random_formulas.hpp"
#include "tests/support/random_matchoids.hpp"

namespace locis::test {
namespace {

using detail::Cost;
using detail::Stop;

std::vector<std::string> some_engines(Random& random, double share) {
  std::vector<std::string> names = detail::engine_names();
  std::erase_if(names, [&](const std::string&) { return !random.chance(share); });
  return names;
}

TEST(Solve, EqualsBruteForceAndReportsOnlyTheTruth) {
  for (unsigned seed = 0; seed < 3000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const System system = varied_system(random, 11);
    const Weight optimum = brute_force_optimum(system);
    Options options = with_work_limit(0);
    options.algorithm = seed % 5 == 0 ? Algorithm::exact : Algorithm::automatic;
    options.threads = seed % 11 == 0 ? 3 : 1;
    Progress last{0, 0, kMaxTotalWeight};
    options.on_progress = [&](const Progress& progress) {
      EXPECT_GE(progress.value, last.value);
      EXPECT_LE(progress.bound, last.bound);
      last = progress;
    };
    const Result result = solve(system, options);
    EXPECT_TRUE(system.independent(result.edges));
    EXPECT_EQ(system.graph().weight_of(result.edges), optimum);
    EXPECT_EQ(result.value, optimum);
    EXPECT_EQ(result.upper_bound, optimum);
    EXPECT_EQ(last.value, optimum);
    EXPECT_EQ(last.bound, optimum);
  }
}

// The shares of an edge with more than 16 ends add up to several times its weight.
TEST(Solve, WideEdgesNearTheLimitOfTheWeightsGiveNoFalseOptimum) {
  for (VertexId width = 17; width < 300; ++width) {
    Lists<VertexId> ends;
    for (VertexId edge = 0; edge < 3; ++edge) {
      for (VertexId end = 0; end < width; ++end) ends.push(2 + edge * width + end);
      if (edge < 2) ends.push(0);
      if (edge != 1) ends.push(1);
      ends.close();
    }
    const Weight third = kMaxTotalWeight / 3;
    const auto one_edge = [](VertexId, EdgeSpan edges) { return edges.size() < 2; };
    const System system(Hypergraph(2 + 3 * width, ends, {third, third - 1, third - 1}),
                        custom_system(one_edge, 1));
    const Result result = solve(system);
    ASSERT_EQ(result.value, 2 * third - 2) << width;
    ASSERT_TRUE(result.optimal()) << width;
  }
}

TEST(Solve, AnOracleWithAHugeBoundOverflowsNothing) {
  struct Careless final : LocalSystem {
    bool independent(const Site&, EdgeSpan edges) const override { return edges.size() < 2; }
    Weight oracle(const Site&, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override {
      chosen.assign(1, candidates[0]);
      return std::numeric_limits<Weight>::max();
    }
  };
  const System system(Hypergraph(6, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}}),
                      std::make_shared<Careless>());
  for (const Algorithm algorithm : {Algorithm::automatic, Algorithm::greedy, Algorithm::decom}) {
    Options options;
    options.algorithm = algorithm;
    EXPECT_GE(solve(system, options).upper_bound, 3);
  }
}

TEST(Solve, StaysTrueWithoutAnyEngines) {
  for (unsigned seed = 0; seed < 1500 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const System system = varied_system(random, 11);
    Options options = with_work_limit(1'000'000);
    options.stats = true;
    options.certificate = seed % 4 == 0;
    options.without = some_engines(random, seed % 10 == 0 ? 1 : 0.4);
    const Result result = solve(system, options);
    EXPECT_TRUE(system.independent(result.edges));
    EXPECT_EQ(system.graph().weight_of(result.edges), result.value);
    EXPECT_GE(result.upper_bound, brute_force_optimum(system));
    for (const EngineStats& engine : result.engines) {
      EXPECT_THAT(options.without, testing::Not(testing::Contains(engine.name)));
    }
  }
}

TEST(Solve, NamesItsEnginesOnlyWhenAsked) {
  const System path(Hypergraph(4, {{0, 1}, {1, 2}, {2, 3}}), uniform_system(1));
  EXPECT_TRUE(solve(path).engines.empty());
  Options options;
  options.stats = true;
  const EngineStats blossom = stats_of(solve(path, options).engines, "blossom");
  EXPECT_GT(blossom.work, 0U);
  EXPECT_EQ(blossom.value_improvements, 1U);
  EXPECT_EQ(blossom.bound_improvements, 1U);
  options.without = {"blossoms"};
  EXPECT_THAT(error_of([&] { solve(path, options); }),
              testing::ContainsRegex("no engine \"blossoms\".* blossom, "));
}

void expect_true(const detail::Wcnf& formula, const detail::FormulaResult& result) {
  EXPECT_LE(result.bound, least_cost(formula));
  EXPECT_EQ(result.assignment ? true_cost(formula, *result.assignment) : detail::kInfiniteCost,
            result.cost);
}

TEST(SolveFormula, ProvesTheOptimumOnAnyNumberOfThreads) {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    const detail::Wcnf formula = varied_formula(seed);
    Options options;
    options.threads = seed % 3 == 0 ? 12 : 1;
    Stop stop;
    const detail::FormulaResult result = solve_formula(formula, options, stop);
    expect_true(formula, result);
    EXPECT_EQ(result.bound, result.cost);
  }
}

TEST(SolveFormula, StaysTrueWithoutAnyEngines) {
  for (std::uint64_t seed = 0; seed < 150 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const detail::Wcnf formula = varied_formula(seed);
    Options options = with_work_limit(4'000'000);
    options.without = some_engines(random, seed % 10 == 0 ? 1 : 0.5);
    Stop stop(options);
    expect_true(formula, solve_formula(formula, options, stop));
  }
}

TEST(SolveFormula, LeavesNoThreadBehind) {
  const auto threads = [] {
    const std::filesystem::directory_iterator tasks("/proc/self/task");
    return std::distance(begin(tasks), end(tasks));
  };
  // A star this large has a clause form that CaDiCaL solves in the background.
  constexpr VertexId kEdges = 100'000;
  Lists<VertexId> ends;
  for (VertexId edge = 1; edge <= kEdges; ++edge) ends.add({0, edge});
  const System star(Hypergraph(kEdges + 1, std::move(ends)), uniform_system(1));
  Options options = with_work_limit(60'000'000);
  options.algorithm = Algorithm::exact;
  std::jthread([] {}).join();  // a sanitizer starts a thread of its own with the first one
  const auto before = threads();
  solve(star, options);
  // The kernel lists a joined thread for a moment more; one at work would stay far longer.
  std::this_thread::sleep_for(std::chrono::milliseconds(2));
  EXPECT_LE(threads(), before);
}

}  // namespace
}  // namespace locis::test
