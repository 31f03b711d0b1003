#include "core/clauses/exact.hpp"

#include <algorithm>
#include <cstdlib>

#include <gtest/gtest.h>

#include "core/clauses/sat/cardinality.hpp"
#include "core/clauses/sat/sat_solver.hpp"
#include "core/support/lists.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/random_systems.hpp"

namespace locis::test {
namespace {

using namespace detail;

/// Half have rows, and half are known only by their test.
System random_system(std::uint64_t seed) {
  Random random(seed);
  Hypergraph graph = random_hypergraph(random, static_cast<Shape>(seed % 5), 14,
                                       seed % 3 == 0 ? 1 : Weight{1} << random.below(50));
  if (seed % 2 == 0) return arbitrary_system(random, std::move(graph));
  std::vector<std::uint32_t> capacities(graph.vertex_count());
  for (auto& capacity : capacities) capacity = random.below(4);
  return {std::move(graph), uniform_system(capacities)};
}

Best nothing_of(Weight total) { return {{}, 0, total, std::nullopt}; }

void expect_valid(const System& system, const Best& best, Weight optimum) {
  EXPECT_TRUE(system.independent(best.chosen));
  EXPECT_EQ(system.graph().weight_of(best.chosen), best.value);
  EXPECT_GE(best.bound, optimum);
}

TEST(Exact, EqualsBruteForce) {
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    const System system = random_system(seed);
    Stop stop;
    Best best = nothing_of(system.graph().total_weight());
    solve_exact(system, best, detail::Run{stop});
    expect_valid(system, best, brute_force_optimum(system));
    EXPECT_TRUE(best.proved());
  }
}

TEST(Exact, StaysValidWhenStoppedAtAnyPoll) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const System system = random_system(seed);
    const Weight optimum = brute_force_optimum(system);
    for (std::uint64_t poll = 1; poll < 400; poll += 1 + poll / 20) {
      Stop stop = Stop::at_poll(poll);
      Best best = nothing_of(system.graph().total_weight());
      solve_exact(system, best, detail::Run{stop});
      expect_valid(system, best, optimum);
    }
  }
}

TEST(Exact, KeepsToASubsetOfTheEdges) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const System system = random_system(seed);
    Random random(seed);
    std::vector<EdgeId> subset = all_below(system.graph().edge_count());
    random.shuffle(subset);
    subset.resize(subset.size() * 2 / 3);
    const auto within = [&](VertexId vertex, EdgeSpan edges) {
      return std::ranges::all_of(edges, [&](EdgeId e) { return std::ranges::count(subset, e); }) &&
             system.local_system(vertex).independent(system.site(vertex), edges);
    };
    const System restricted(system.graph(), custom_system(within));
    Stop stop;
    Best best = nothing_of(system.graph().weight_of(subset));
    solve_exact(system, subset, best, detail::Run{stop});
    expect_valid(restricted, best, brute_force_optimum(restricted));
    EXPECT_TRUE(best.proved());
  }
}

/// Whether the hard clauses allow the first variables to be exactly `inputs`.
bool allows(const Formula& formula, const std::vector<Literal>& inputs) {
  Stop stop;
  SatSolver solver(formula.literal_count(), 1);
  solver.declare_variables(formula.variable_count, stop);
  solver.add_clauses(formula.hard, stop);
  return solver.solve(inputs, stop) == SatAnswer::satisfiable;
}

TEST(Cardinality, AllowsExactlyTheSumsWithinTheLimit) {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Random random(seed);
    Formula formula;
    std::vector<Literal> literals;
    std::vector<Literal> inputs;
    std::vector<Cost> weights;
    Cost sum = 0;
    for (std::uint32_t left = 1 + random.below(seed % 20 == 0 ? 600 : 12); left > 0; --left) {
      literals.push_back(formula.new_variable());
      weights.push_back(seed % 2 == 0 ? 1 : random.next() >> (4 + seed % 60));
      inputs.push_back(random.chance(0.5) ? literals.back() : -literals.back());
      if (inputs.back() > 0) sum += weights.back();
    }
    const Cost limit = std::max<Cost>(sum + random.below(4), 2) - 2;
    Stop stop;
    add_weight_at_most(formula, literals, weights, limit, stop);
    EXPECT_EQ(allows(formula, inputs), sum <= limit) << seed;
  }
}

TEST(Cardinality, IsLinearForAHugeRow) {
  for (const std::uint32_t limit : {1U, 4U, 50U, 10'000U}) {
    Formula formula;
    std::vector<Literal> row(20'000);
    for (Literal& literal : row) literal = formula.new_variable();
    Stop stop;
    add_at_most(formula, row, limit, stop);
    EXPECT_LT(formula.literal_count(), 60 * row.size());
  }
}

TEST(SatSolver, IgnoresCadicalsEnvironmentVariables) {
  setenv("CADICAL_API_TRACE", "/no/such/folder/trace", 1);
  setenv("CADICAL_VERBOSE", "3", 1);
  testing::internal::CaptureStdout();
  EXPECT_TRUE(allows(Formula{}, {}));
  EXPECT_EQ(testing::internal::GetCapturedStdout(), "");
  EXPECT_STREQ(getenv("CADICAL_VERBOSE"), "3");
  unsetenv("CADICAL_API_TRACE");
  unsetenv("CADICAL_VERBOSE");
}

}  // namespace
}  // namespace locis::test
