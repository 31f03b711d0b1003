#include <gtest/gtest.h>

#include "core/local/graphic.hpp"
#include "core/oracle/augmenting.hpp"
#include "core/oracle/share_bound.hpp"
#include "core/oracle/solve_oracle.hpp"
#include "core/oracle/split_bound.hpp"
#include "core/support/lists.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/certificates.hpp"
#include "tests/support/random_matchoids.hpp"

namespace locis::test {
namespace {

using namespace detail;

TEST(Intersection, ProvesBipartiteMatchoidsWithACertificate) {
  for (unsigned seed = 0; seed < 3000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Weight heaviest = seed % 2 == 0 ? 1 : 2 + seed % 7 * seed % 50;
    const System system =
        random_matchoid(random, sparse_graph(random, 4 + seed % 40, true, heaviest));
    Stop stop;
    const Attempt best = attempt(solve_as_matchoid, system, stop, with_certificate());
    expect_valid(system, best, system.graph().edge_count() < 12 ? brute_force_optimum(system) : 0);
    ASSERT_TRUE(best.proved() && best.certificate);
    EXPECT_EQ(std::holds_alternative<RankSplit>(*best.certificate),
              system.graph().has_unit_weights());
    EXPECT_EQ(bound_of(system, *best.certificate), best.value);
  }
}

TEST(Intersection, BoundsOtherMatchoids) {
  for (unsigned seed = 0; seed < 2000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const System system = random_matchoid(
        random, random_hypergraph(random, Shape::multigraph, 12,
                                  std::array<Weight, 3>{1, 21, kNearTheLimit}[seed % 3]));
    Stop stop;
    const Attempt best = attempt(solve_as_matchoid, system, stop, with_certificate());
    const Weight optimum = brute_force_optimum(system);
    expect_valid(system, best, optimum);
    // The relaxation of a matchoid is within 3/2, and only rounding in each component can be
    // tighter.
    const Weight confirmed = bound_of(system, best.certificate.value());
    EXPECT_LE(2 * confirmed, 3 * optimum);
    EXPECT_GE(confirmed, best.bound);
    EXPECT_LE(confirmed, best.bound + 1);
  }
}

TEST(Exchange, EqualsBruteForceOnAnySystem) {
  for (unsigned seed = 0; seed < 1500 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const System system = varied_system(random, 11);
    Stop stop;
    Options options;
    options.seed = seed;
    options.threads = seed % 7 == 0 ? 2 : 1;
    const Attempt best = attempt(solve_oracle_form, system, stop, options);
    const Weight optimum = brute_force_optimum(system);
    expect_valid(system, best, optimum);
    EXPECT_EQ(best.bound, best.value);
  }
}

TEST(Exchange, StaysValidWhenStopped) {
  for (unsigned seed = 0; seed < 3000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const System system = varied_system(random, 11);
    Stop stop = Stop::at_poll(1 + random.below(300));
    const Attempt best = attempt(solve_oracle_form, system, stop, with_certificate());
    EXPECT_TRUE(best.proved() || stop.stopped());
    expect_valid(system, best, brute_force_optimum(system));
  }
}

TEST(Exchange, OneSequenceRunsAlongAWholePath) {
  constexpr VertexId kVertices = 100'000;
  Lists<VertexId> ends;
  for (VertexId vertex = 1; vertex < kVertices; ++vertex) ends.add({vertex - 1, vertex});
  const System system(Hypergraph(kVertices, std::move(ends)), uniform_system(1));
  detail::Selection selection(system);
  for (EdgeId edge = 1; edge + 1 < kVertices; edge += 2) selection.add(edge);
  Stop stop;
  detail::AugmentingSearch(system.graph(), selection).pass(std::vector<EdgeId>{0}, stop);
  EXPECT_EQ(selection.value(), kVertices / 2);
}

// Four random Hamiltonian cycles. Two give each vertex a spanning tree, and two are decoys.
TEST(Exchange, FindsAPlantedBasisAtEveryVertex) {
  constexpr VertexId kVertices = 600;
  Random random(1);
  Lists<VertexId> ends;
  auto tour = detail::all_below(kVertices);
  for (unsigned cycle = 0; cycle < 4; ++cycle) {
    random.shuffle(tour);
    for (VertexId i = 0; i < kVertices; ++i) ends.add({tour[i], tour[(i + 1) % kVertices]});
  }
  const auto graphic = std::make_shared<detail::GraphicMatroids>();
  for (VertexId vertex = 0; vertex < kVertices; ++vertex) {
    std::vector<detail::GraphicMatroids::Link> links;
    for (unsigned decoy = 0; decoy < 4; ++decoy)
      links.push_back({random.below(2), 2 + random.below(2)});
    for (unsigned node = 1; node <= 4; ++node) links.push_back({node, random.below(node)});
    graphic->add_vertex(vertex, links);
  }
  const System system(Hypergraph(kVertices, std::move(ends)), graphic);
  Stop stop(with_work_limit(200'000'000));
  const Attempt best = attempt(solve_oracle_form, system, stop);
  expect_valid(system, best, 2 * Weight{kVertices});
  EXPECT_EQ(best.value, 2 * kVertices);
}

TEST(SplitBound, IsTrueAndComesNearTheOptimum) {
  double ratios = 0;
  for (unsigned seed = 0; seed < 500; ++seed) {
    Random random(seed);
    const System system = random_matchoid(random, varied_hypergraph(random, 12));
    Stop stop;
    const Bipartition components(system.graph(), stop);
    SetIncumbent incumbent;
    ComponentBounds bounds(system.graph(), components, incumbent);
    SplitBound engine(system, components, bounds);
    for (int round = 0; round < 100; ++round) engine.take_turn(2, stop);
    const Weight optimum = brute_force_optimum(system);
    ASSERT_GE(incumbent.bound(), optimum) << seed;
    ratios += static_cast<double>(optimum + 1) / static_cast<double>(incumbent.bound() + 1);
  }
  EXPECT_GT(ratios / 500, 0.85);
}

TEST(ShareBound, IsTrue) {
  for (unsigned seed = 0; seed < 2000; ++seed) {
    Random random(seed);
    const System system = varied_system(random, 10);
    Stop stop;
    Wide sum = 0;
    for (const Weight bound : share_bounds(system, Bipartition(system.graph(), stop), stop)) {
      ASSERT_GE(bound, 0) << seed;
      sum += bound;
    }
    ASSERT_TRUE(sum >= brute_force_optimum(system)) << seed;
  }
}

TEST(ShareBound, CountsEachEdgeByItsOwnSize) {
  const System system(Hypergraph(8, {{0, 1, 2}, {2, 3, 4}, {4, 5, 0}, {0, 2}, {6, 7}}),
                      uniform_system(1));
  Stop stop;
  EXPECT_EQ(share_bounds(system, Bipartition(system.graph(), stop), stop),
            (std::vector<Weight>{2, 1}));
}

}  // namespace
}  // namespace locis::test
