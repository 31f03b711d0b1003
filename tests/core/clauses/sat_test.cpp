#include <algorithm>
#include <cstdlib>
#include <thread>

#include <gtest/gtest.h>
#include <unistd.h>

#include "core/clauses/sat/sat_solver.hpp"
#include "core/forms/cardinality.hpp"
#include "core/support/lists.hpp"
#include "tests/support/random_systems.hpp"

namespace locis::test {
namespace {

using namespace detail;

/// Whether the hard clauses allow the first variables to be exactly `inputs`.
bool allows(const Wcnf& formula, const std::vector<Literal>& inputs) {
  Stop stop;
  SatSolver solver(formula.literal_count(), 1, stop);
  solver.declare_variables(formula.variable_count, stop);
  solver.add_clauses(formula.hard, stop);
  return solver.solve(inputs, stop) == SatAnswer::satisfiable;
}

TEST(Cardinality, AllowsExactlyTheSumsWithinTheLimit) {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Random random(seed);
    Wcnf formula;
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
    Wcnf formula;
    std::vector<Literal> row(20'000);
    for (Literal& literal : row) literal = formula.new_variable();
    Stop stop;
    add_at_most(formula, row, limit, stop);
    EXPECT_LT(formula.literal_count(), 60 * row.size());
  }
}

TEST(SatSolver, StopsAndGoesOnWithALargeFormulaInTheBackground) {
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
  SatSolver solver(100'000'000, 1, stop);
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

TEST(SatSolver, IgnoresCadicalsVariablesAndLeavesTheEnvironmentAlone) {
  setenv("CADICAL_API_TRACE", "/no/such/folder/trace", 1);
  setenv("CADICAL_VERBOSE", "3", 1);
  const auto entries = [] {
    std::vector<const char*> all;
    for (char** entry = environ; *entry != nullptr; ++entry) all.push_back(*entry);
    return all;
  };
  // Taking a variable out and putting it back would move it behind this one.
  setenv("LOCIS_TEST_LAST", "1", 1);
  const auto before = entries();
  testing::internal::CaptureStdout();
  EXPECT_TRUE(allows(Wcnf{}, {}));
  EXPECT_EQ(testing::internal::GetCapturedStdout(), "");
  EXPECT_EQ(entries(), before);
  unsetenv("CADICAL_API_TRACE");
  unsetenv("CADICAL_VERBOSE");
}

}  // namespace
}  // namespace locis::test
