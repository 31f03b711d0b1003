#include "core/oracle/core_handoff.hpp"
#include "core/support/lists.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/random_matchoids.hpp"

namespace locis::test {
namespace {

using namespace detail;

TEST(Exact, EqualsBruteForce) {
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const System system = varied_system(random, 14);
    Stop stop;
    const Attempt made = attempt(solve_exact, system, stop);
    expect_valid(system, made, brute_force_optimum(system));
    EXPECT_TRUE(made.proved());
  }
}

TEST(Exact, StaysValidWhenStoppedAtAnyPoll) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    Random random(seed);
    const System system = varied_system(random, 14);
    const Weight optimum = brute_force_optimum(system);
    for (std::uint64_t poll = 1; poll < 400; poll += 1 + poll / 20) {
      Stop stop = Stop::at_poll(poll);
      expect_valid(system, attempt(solve_exact, system, stop), optimum);
    }
  }
}

// The turns are so short that many end within the search for a lazy clause.
TEST(CoreHandoff, KeepsToASubsetOfTheEdgesAndGoesOnBetweenTurns) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const System system = varied_system(random, 14);
    std::vector<EdgeId> subset = all_below(system.graph().edge_count());
    random.shuffle(subset);
    subset.resize(subset.size() * 2 / 3);
    const auto within = [&](VertexId vertex, EdgeSpan edges) {
      return std::ranges::all_of(edges, [&](EdgeId e) { return std::ranges::count(subset, e); }) &&
             system.local_system(vertex).independent(system.site(vertex), edges);
    };
    const System restricted(system.graph(), custom_system(within));
    const auto in_turns = [&](const System& whole, SetIncumbent& incumbent, const auto&,
                              Stop& stop) {
      CoreHandoff engine(whole, subset, incumbent, 1, stop);
      for (std::uint64_t work = 100; engine.take_turn(work, stop);) work += work / 8;
    };
    Stop stop;
    const Attempt made = attempt(in_turns, system, stop);
    expect_valid(restricted, made, brute_force_optimum(restricted));
    EXPECT_TRUE(made.proved());
  }
}

}  // namespace
}  // namespace locis::test
