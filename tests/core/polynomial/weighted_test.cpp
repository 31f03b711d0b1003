#include <cmath>

#include <gtest/gtest.h>

#include "apps/benchmarks/lemon/peer.hpp"
#include "core/polynomial/as_matching.hpp"
#include "core/polynomial/weighted/blossom_search.hpp"
#include "core/polynomial/weighted/rounding.hpp"
#include "core/support/lists.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/certificates.hpp"
#include "tests/support/random_matchoids.hpp"

namespace locis::test {
namespace {

struct WeightedCase {
  WeightedCase(Hypergraph of, std::vector<std::uint32_t> most)
      : graph(std::move(of)), capacities(std::move(most)) {
    for (VertexId vertex = 0; vertex < capacities.size(); ++vertex) {
      capacities[vertex] = std::min<std::size_t>(capacities[vertex], graph.edges_at(vertex).size());
    }
  }

  Hypergraph graph;
  std::vector<std::uint32_t> capacities;

  System system() const { return {graph, uniform_system(capacities)}; }

  Attempt solve(detail::Stop&& stop = detail::Stop()) const {
    const auto solver = [](auto&... arguments) { solve_as_matching(arguments...); };
    return attempt(solver, system(), stop, with_certificate());
  }

  Weight by_lemon() const {
    std::vector<Weight> weights;
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) weights.push_back(graph.weight(edge));
    return benchmark::prepare_lemon(capacities, graph.all_ends().entries(), weights)();
  }

  /// Without odd sets, the rows are whole vertices, whose ranks need no brute force.
  Weight confirmed_bound(const Attempt& made) const {
    if (made.odd_sets) return bound_of(graph, capacities, *made.odd_sets);
    const auto& rows = std::get<RowCover>(made.certificate.value());
    OddSetCover cover{std::vector<OddSetCover::Vertex>(graph.vertex_count()), {}, {}};
    for (const RowCover::Row& row : rows.rows) {
      EXPECT_TRUE(std::ranges::equal(row.edges, graph.edges_at(row.vertex.value())));
      cover.vertices[*row.vertex].dual = row.weight * (2 / rows.scale);
    }
    return bound_of(graph, capacities, cover);
  }

  void expect_confirmed(const Attempt& made, Weight optimum) const {
    expect_valid(system(), made, optimum);
    EXPECT_EQ(made.value, optimum);
    EXPECT_TRUE(made.proved());
    if (!made.certificate || !std::holds_alternative<TuttePair>(*made.certificate)) {
      EXPECT_EQ(confirmed_bound(made), optimum);
    }
  }
};

/// All are `most`, or they vary from 0 up to it.
WeightedCase with_capacities(Random& random, Hypergraph graph, std::uint32_t most) {
  std::vector<std::uint32_t> capacities(graph.vertex_count(), most);
  if (random.chance(0.5)) {
    for (auto& capacity : capacities) capacity = random.chance(0.05) ? 0 : 1 + random.below(most);
  }
  return {std::move(graph), std::move(capacities)};
}

/// Points in clusters make nested blossoms, and edges that the first core lacks. A short edge is
/// heavy, or else a long one.
Hypergraph clustered_graph(Random& random, VertexId count, double reach, bool likes_short) {
  std::vector<std::pair<double, double>> points;
  while (points.size() < count) {
    const bool is_near = !points.empty() && random.chance(0.9);
    const auto [x, y] = is_near ? points.back() : std::pair(random.unit(), random.unit());
    points.emplace_back(x + 0.03 * (random.unit() - 0.5), y + 0.03 * (random.unit() - 0.5));
  }
  const double scale = random.log_uniform(30, 1e6);
  const double top = random.chance(0.5) ? reach : 10;
  Lists<VertexId> ends;
  std::vector<Weight> weights;
  for (VertexId one = 0; one < count; ++one) {
    for (VertexId other = 0; other < one; ++other) {
      const double length = std::hypot(points[one].first - points[other].first,
                                       points[one].second - points[other].second);
      if (length > reach) continue;
      ends.add({one, other});
      weights.push_back(std::llround(scale * (likes_short ? top - length : length)));
    }
  }
  return {count, std::move(ends), std::move(weights)};
}

std::uint32_t depth_of(const std::optional<OddSetCover>& cover) {
  std::vector<std::uint32_t> depths{0};
  for (const OddSetCover::Set& set : cover.value_or(OddSetCover()).sets) {
    depths.push_back(1 + depths[set.parent + 1]);
  }
  return std::ranges::max(depths);
}

TEST(WeightedMatching, EqualsBruteForce) {
  unsigned with_odd_sets = 0;
  for (unsigned seed = 0; seed < 12000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Weight heaviest = seed % 4 == 0 ? kNearTheLimit : 2LL << seed % 7;
    const Shape shape = seed % 3 == 0 ? Shape::multigraph : Shape::simple_graph;
    const WeightedCase made =
        with_capacities(random, random_hypergraph(random, shape, 12, heaviest), 1 + seed % 5 / 2);
    const Attempt best = made.solve();
    made.expect_confirmed(best, brute_force_optimum(made.system()));
    if (best.odd_sets) ++with_odd_sets;
  }
  EXPECT_GT(with_odd_sets, 300);
}

TEST(WeightedMatching, EqualsLemonOnSparseGraphs) {
  for (unsigned seed = 0; seed < 1500 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const WeightedCase made = with_capacities(
        random, sparse_graph(random, 10 + seed / 8, seed % 8 == 0, 2 + seed % 50), 1 + seed % 3);
    made.expect_confirmed(made.solve(), made.by_lemon());
  }
}

TEST(WeightedMatching, EqualsLemonOnClusters) {
  unsigned deeply_nested = 0;
  for (unsigned seed = 0; seed < 600 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const std::uint32_t most = 1 + seed % 3;
    const double reach = random.log_uniform(0.03, 1.5);
    const WeightedCase made = with_capacities(
        random, clustered_graph(random, 20 + random.below(100 / most), reach, seed % 7 > 0), most);
    const Attempt best = made.solve();
    made.expect_confirmed(best, made.by_lemon());
    if (depth_of(best.odd_sets) >= 3) ++deeply_nested;
  }
  EXPECT_GT(deeply_nested, 50);
}

TEST(WeightedMatching, BlossomsReachTheOptimumFromAnyDuals) {
  for (unsigned seed = 0; seed < 3000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Weight heaviest = 2 + seed % 60;
    const WeightedCase made = with_capacities(
        random, sparse_graph(random, 4 + random.below(50), false, heaviest), 1 + seed % 4);
    detail::FractionalMatching start{std::vector<std::uint8_t>(made.graph.edge_count(), seed % 3),
                                     {}};
    for (VertexId vertex = 0; vertex < made.graph.vertex_count(); ++vertex) {
      start.duals.push_back(random.below(2 * heaviest));
    }
    make_complementary(made.graph, made.capacities, start);
    detail::DualMatching matching = round_halves(made.graph, made.capacities, start);
    detail::Stop never;
    OddSetCover cover = search_with_blossoms(made.graph, detail::all_below(made.graph.edge_count()),
                                             matching, never);
    for (EdgeId edge = 0; edge < made.graph.edge_count(); ++edge) {
      if (matching.matched[edge] != 0) cover.matching.push_back(edge);
    }
    EXPECT_TRUE(made.system().independent(cover.matching));
    EXPECT_EQ(bound_of(made.graph, made.capacities, cover), made.graph.weight_of(cover.matching));
  }
}

// Each vertex that joins shifts the whole matching, so the Hungarian method leaves early.
TEST(WeightedMatching, BlossomsTakeOverFromLongSearches) {
  constexpr VertexId kCount = 8000;
  for (const Weight least : {Weight{1'000'000'000}, kMaxTotalWeight / kCount - 2 * kCount}) {
    Lists<VertexId> ends;
    std::vector<Weight> weights;
    Weight optimum = 0;
    for (VertexId vertex = 0; vertex + 1 < kCount; ++vertex) {
      ends.add({vertex, vertex + 1});
      weights.push_back(least + kCount - vertex);
      if (vertex % 2 == 0) optimum += weights.back();
    }
    const WeightedCase made{{kCount, std::move(ends), std::move(weights)},
                            std::vector<std::uint32_t>(kCount, 1)};
    const Attempt best = made.solve();
    made.expect_confirmed(best, optimum);
    EXPECT_GT(stats_of(best.engines, "weighted-blossom").work, 0);
    EXPECT_FALSE(best.odd_sets);
  }
}

TEST(WeightedMatching, TakesSuchComponentsFromThePackingSolver) {
  unsigned with_blossoms = 0;
  for (unsigned seed = 0; seed < 40 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const WeightedCase made =
        with_capacities(random, clustered_graph(random, 80, 0.1, true), 1 + seed % 2);
    // Beside it, a component in which any two hyperedges meet.
    const VertexId first = made.graph.vertex_count();
    Lists<VertexId> ends = made.graph.all_ends();
    std::vector<Weight> weights;
    for (EdgeId edge = 0; edge < made.graph.edge_count(); ++edge)
      weights.push_back(made.graph.weight(edge));
    for (VertexId line = 0; line < 7; ++line) {
      ends.add({first + line, first + (line + 1) % 7, first + (line + 3) % 7});
      weights.push_back(5);
    }
    std::vector<std::uint32_t> capacities = made.capacities;
    capacities.resize(first + 7, 1);
    Options options;
    options.stats = true;
    const Result result = solve(
        {{first + 7, std::move(ends), std::move(weights)}, uniform_system(capacities)}, options);
    EXPECT_TRUE(result.optimal());
    EXPECT_EQ(result.value, made.by_lemon() + 5);
    EXPECT_EQ(stats_of(result.engines, "lp").work, 0);
    if (stats_of(result.engines, "weighted-blossom").work > 0) ++with_blossoms;
  }
  EXPECT_GT(with_blossoms, 20);
}

TEST(WeightedMatching, ConfirmsHubsWithLargeCapacities) {
  for (unsigned seed = 0; seed < 60 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    constexpr VertexId kHubs = 5;
    const VertexId count = 200 + random.below(800);
    std::vector<std::uint32_t> capacities(count, 1 + seed % 2);
    for (VertexId hub = 0; hub < kHubs; ++hub) capacities[hub] = random.below(count / 2);
    Lists<VertexId> ends;
    std::vector<Weight> weights;
    for (VertexId edge = 3 * kHubs; edge < 3 * count; ++edge) {
      const bool avoids_hubs = seed % 3 == 0 && random.chance(0.5);
      ends.add({edge / 3, random.below(avoids_hubs ? edge / 3 : kHubs)});
      weights.push_back(random.below(3 + 20 * seed));
    }
    const WeightedCase made{{count, std::move(ends), std::move(weights)}, std::move(capacities)};
    const Attempt best = made.solve();
    made.expect_confirmed(best, best.value);
  }
}

TEST(WeightedMatching, LeavesAGoodMatchingAndAConfirmedBoundWhenStopped) {
  unsigned unproved = 0;
  unsigned with_odd_sets = 0;
  for (unsigned seed = 0; seed < 1500 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const WeightedCase made =
        with_capacities(random, clustered_graph(random, 40, 0.5, true), 1 + seed % 2);
    const Weight optimum = made.solve().value;
    const Attempt stopped = made.solve(detail::Stop::at_poll(1 + random.below(1500)));
    expect_valid(made.system(), stopped, optimum);
    if (!stopped.certificate || stopped.proved()) continue;
    ++unproved;
    if (stopped.odd_sets) ++with_odd_sets;
    EXPECT_LE(made.confirmed_bound(stopped), stopped.bound);
    EXPECT_GE(stopped.value, optimum / 2);
    EXPECT_LE(stopped.bound, 2 * optimum);
  }
  EXPECT_GT(unproved, 300);
  EXPECT_GT(with_odd_sets, 30);
}

}  // namespace
}  // namespace locis::test
