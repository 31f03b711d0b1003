#include <gtest/gtest.h>

#include "core/exchange/augmenting.hpp"
#include "core/exchange/share_bound.hpp"
#include "core/exchange/solve_by_exchange.hpp"
#include "core/exchange/split_bound.hpp"
#include "core/local/graphic.hpp"
#include "core/support/lists.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/certificates.hpp"
#include "tests/support/random_matchoids.hpp"

namespace locis::test {
namespace {

using detail::Best;
using detail::Stop;

Best nothing_yet(const System& system) { return {{}, 0, system.graph().total_weight(), {}}; }

void expect_valid(const System& system, const Best& best, Weight optimum) {
  EXPECT_TRUE(system.independent(best.chosen));
  EXPECT_EQ(best.value, system.graph().weight_of(best.chosen));
  EXPECT_GE(best.bound, optimum);
}

System any_system(Random& random, unsigned seed) {
  Hypergraph graph = random_hypergraph(random, static_cast<Shape>(seed % 5), 11,
                                       seed % 2 == 0 ? 1 : 1LL << seed % 56);
  if (seed % 3 == 0) return random_matchoid(random, std::move(graph));
  if (seed % 3 == 1) return arbitrary_system(random, std::move(graph), 2);
  return listed_system(random, std::move(graph), {LocalType::explicit_sets, LocalType::laminar});
}

TEST(Intersection, ProvesBipartiteMatchoidsWithACertificate) {
  for (unsigned seed = 0; seed < 3000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Weight heaviest = seed % 2 == 0 ? 1 : 2 + seed % 7 * seed % 50;
    const System system =
        random_matchoid(random, sparse_graph(random, 4 + seed % 40, true, heaviest));
    Stop stop;
    Best best = nothing_yet(system);
    ASSERT_TRUE(solve_as_matchoid(system, best, {.stop = stop, .wants_certificate = true}));
    expect_valid(system, best, system.graph().edge_count() < 12 ? brute_force_optimum(system) : 0);
    ASSERT_TRUE(best.certificate);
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
        random, random_hypergraph(random, Shape::multigraph, 12, 1 + seed % 2 * 20));
    Stop stop;
    Best best = nothing_yet(system);
    solve_as_matchoid(system, best, {.stop = stop, .wants_certificate = true});
    const Weight optimum = brute_force_optimum(system);
    expect_valid(system, best, optimum);
    // The relaxation of a matchoid is within 3/2, and only rounding part by part can be tighter.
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
    const System system = any_system(random, seed);
    Stop stop;
    Best best = nothing_yet(system);
    solve_by_exchange(system, best,
                      {.stop = stop, .seed = seed, .threads = seed % 7 == 0 ? 2U : 1U});
    const Weight optimum = brute_force_optimum(system);
    expect_valid(system, best, optimum);
    EXPECT_EQ(best.bound, best.value);
  }
}

TEST(Exchange, StaysValidWhenStopped) {
  for (unsigned seed = 0; seed < 3000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const System system = any_system(random, seed);
    Stop stop = Stop::at_poll(1 + random.below(300));
    Best best = nothing_yet(system);
    try {
      solve_by_exchange(system, best, {.stop = stop, .wants_certificate = true});
      EXPECT_TRUE(best.proved());
    } catch (const detail::Stopped&) {
      EXPECT_TRUE(stop.stopped());
    }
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
  Options options;
  options.time_limit = 0;
  options.work_limit = 200'000'000;
  Stop stop(options);
  Best best = nothing_yet(system);
  solve_by_exchange(system, best, {.stop = stop});
  expect_valid(system, best, 2 * Weight{kVertices});
  EXPECT_EQ(best.value, 2 * kVertices);
}

TEST(SplitBound, IsTrueAndComesNearTheOptimum) {
  Weight optima = 0;
  Weight bounds = 0;
  for (unsigned seed = 0; seed < 500; ++seed) {
    Random random(seed);
    const System system = random_matchoid(
        random, random_hypergraph(random, Shape::hypergraph, 12, 1 + seed % 2 * 99));
    Stop stop;
    const detail::Parts parts = parts_of(system.graph(), stop);
    const std::vector<Weight> of_parts = detail::SplitBound(system, parts).improve(100, stop);
    const Weight bound = std::reduce(of_parts.begin(), of_parts.end());
    const Weight optimum = brute_force_optimum(system);
    ASSERT_GE(bound, optimum) << seed;
    optima += optimum;
    bounds += bound;
  }
  EXPECT_LT(100 * bounds, 103 * optima);
}

TEST(ShareBound, CountsEachEdgeByItsOwnSize) {
  const System system(Hypergraph(8, {{0, 1, 2}, {2, 3, 4}, {4, 5, 0}, {0, 2}, {6, 7}}),
                      uniform_system(1));
  Stop stop;
  EXPECT_EQ(share_bounds(system, parts_of(system.graph(), stop), stop),
            (std::vector<Weight>{2, 1}));
}

}  // namespace
}  // namespace locis::test
