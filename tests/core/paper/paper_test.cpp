// Every algorithm of the paper against brute force.
#include "core/paper/paper.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include <gtest/gtest.h>

#include "core/solve.hpp"
#include "core/support/lists.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/random_systems.hpp"

namespace locis::test {
namespace {

constexpr Algorithm kPaperAlgorithms[] = {Algorithm::fixed_order, Algorithm::greedy,
                                          Algorithm::ordered,     Algorithm::decom,
                                          Algorithm::bipartite,   Algorithm::maximal};

Options named(Algorithm algorithm, std::vector<VertexId> order = {}) {
  Options options;
  options.algorithm = algorithm;
  options.order = std::move(order);
  return options;
}

void expect_sound(const System& system, const Result& result, Weight optimum) {
  EXPECT_TRUE(system.independent(result.edges));
  EXPECT_EQ(result.value, system.graph().weight_of(result.edges));
  EXPECT_GE(result.upper_bound, optimum);
  if (result.guarantee) {
    EXPECT_GE(result.guarantee->ratio * result.value + 1e-9, optimum);
  }
}

void expect_local_subpartition(const System& system, const Result& result) {
  ASSERT_TRUE(result.subpartition);
  const auto& owner = result.subpartition->owner;
  for (EdgeId edge = 0; edge < system.graph().edge_count(); ++edge) {
    EXPECT_EQ(owner[edge] == Subpartition::kRemoved, !system.independent({&edge, 1}));
    const bool in_a_part = std::ranges::count(system.graph().ends(edge), owner[edge]) == 1;
    EXPECT_TRUE(in_a_part || owner[edge] >= Subpartition::kRemoved);
    EXPECT_TRUE(in_a_part || !std::ranges::binary_search(result.edges, edge));
  }
}

class PaperOnShape : public testing::TestWithParam<Shape> {};

TEST_P(PaperOnShape, IsIndependentWithinItsRatioAndUnderItsBound) {
  const Shape shape = GetParam();
  const bool bipartite = shape == Shape::bipartite || shape == Shape::forest;
  const bool simple = bipartite || shape == Shape::simple_graph;
  for (unsigned seed = 0; seed < 700; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const double alpha = 1 + 0.5 * random.below(5);
    const Weight heaviest = seed % 7 == 0 ? kNearTheLimit : seed % 5 == 0 ? 9 : 1;
    Hypergraph graph = random_hypergraph(random, shape, 9, heaviest);
    if (shape == Shape::hypergraph && seed % 3 == 0) graph = widened(random, graph);
    const System system = arbitrary_system(random, std::move(graph), alpha);
    const Weight optimum = brute_force_optimum(system);
    auto order = detail::all_below(seed % 2 * system.graph().vertex_count());
    random.shuffle(order);
    for (const Algorithm algorithm : kPaperAlgorithms) {
      if (algorithm == Algorithm::bipartite && !bipartite) continue;
      SCOPED_TRACE(static_cast<int>(algorithm));
      const Result result = solve(system, named(algorithm, order));
      expect_sound(system, result, optimum);
      expect_local_subpartition(system, result);
      if (!system.graph().has_unit_weights()) {
        EXPECT_FALSE(result.guarantee);
      } else if (simple || algorithm == Algorithm::decom) {
        ASSERT_TRUE(result.guarantee);
        EXPECT_LE(result.guarantee->alpha, alpha);
        if (algorithm != Algorithm::greedy) {
          EXPECT_LE(result.upper_bound, result.guarantee->ratio * result.value + 1e-9);
        }
      }
    }
  }
}

TEST_P(PaperOnShape, IsSoundWhereverItIsStopped) {
  for (unsigned seed = 0; seed < 20; ++seed) {
    Random random(seed);
    const System system = arbitrary_system(random, random_hypergraph(random, GetParam(), 8), 2);
    const Weight optimum = brute_force_optimum(system);
    for (const Algorithm algorithm : kPaperAlgorithms) {
      if (algorithm == Algorithm::bipartite && GetParam() != Shape::bipartite) continue;
      for (unsigned poll = 1; poll < 200; poll += 7) {
        auto stop = detail::Stop::at_poll(poll);
        expect_sound(system, detail::solve(system, named(algorithm), stop), optimum);
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Shapes, PaperOnShape,
                         testing::Values(Shape::simple_graph, Shape::multigraph, Shape::bipartite,
                                         Shape::forest, Shape::hypergraph));

TEST(Paper, TheStartOfAutoIsMaximalAndWithinItsRatio) {
  for (unsigned seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto shape = static_cast<Shape>(seed % 5);
    const System system =
        arbitrary_system(random, random_hypergraph(random, shape, 12), 1 + seed % 4);
    detail::Stop never;
    Result result;
    result.upper_bound = system.graph().total_weight();
    detail::run_best_algorithm(system, {}, never, result);
    expect_sound(system, result, brute_force_optimum(system));
    EXPECT_TRUE(result.guarantee);
    for (EdgeId edge = 0; edge < system.graph().edge_count(); ++edge) {
      auto larger = result.edges;
      larger.push_back(edge);
      EXPECT_FALSE(system.independent(larger));
    }
  }
}

TEST(Paper, TheResidualOfOrderedApproxIsWithinTheorem9) {
  unsigned with_residual = 0;
  for (unsigned seed = 0; seed < 3000; ++seed) {
    Random random(seed);
    const System system =
        arbitrary_system(random, random_hypergraph(random, Shape::simple_graph, 20), 1 + seed % 3);
    const Hypergraph& graph = system.graph();
    auto order = detail::all_below(graph.vertex_count());
    random.shuffle(order);
    const Result result = solve(system, named(Algorithm::ordered, order));
    const std::vector<VertexId>& owner = result.subpartition->owner;
    std::vector<Weight> upward(graph.vertex_count(), 0);
    const auto rank = [&](VertexId end) { return std::ranges::find(order, end); };
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      if (owner[edge] != Subpartition::kRemoved)
        ++upward[std::ranges::min(graph.ends(edge), {}, rank)];
    }
    const Weight gamma = std::max<Weight>(1, std::ranges::max(upward));
    const auto residual = std::ranges::count(owner, Subpartition::kResidual);
    ASSERT_LE(residual, 2 * (gamma - 1) * result.value) << seed;
    with_residual += residual > 0 ? 1 : 0;
  }
  EXPECT_GT(with_residual, 1000U);
}

TEST(Paper, SolvesForestsWithExactOracles) {
  for (unsigned seed = 0; seed < 500; ++seed) {
    Random random(seed);
    const System system = arbitrary_system(random, random_hypergraph(random, Shape::forest, 9));
    for (const Algorithm algorithm : {Algorithm::ordered, Algorithm::decom}) {
      const Result result = solve(system, named(algorithm));
      EXPECT_EQ(result.value, brute_force_optimum(system)) << seed;
      EXPECT_TRUE(result.optimal()) << seed;
      EXPECT_EQ(result.guarantee->ratio, 1) << seed;
    }
  }
}

TEST(Paper, DegeneracyIsTheLeastWidthOfAnyOrder) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const System system(random_hypergraph(random, Shape::hypergraph, 9), uniform_system(1));
    const Hypergraph& graph = system.graph();
    auto rank = detail::all_below(graph.vertex_count());
    std::uint32_t least = graph.edge_count();
    do {
      std::vector<std::uint32_t> upward(rank.size(), 0);
      for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
        for (const VertexId end : graph.ends(edge)) ++upward[end];
        --upward[std::ranges::max(graph.ends(edge), {}, [&](VertexId end) { return rank[end]; })];
      }
      least = std::min(least, std::ranges::max(upward));
    } while (std::ranges::next_permutation(rank).found);
    EXPECT_EQ(solve(system, named(Algorithm::maximal)).degeneracy, least) << seed;
  }
}

/// Everything is independent, and the oracle returns the first ceil(|F| / alpha) candidates.
System free_system_with_poor_oracle(VertexId vertices, Lists<VertexId> ends, double alpha) {
  const Oracle first_few = [alpha](VertexId, EdgeSpan candidates) {
    const auto count = static_cast<long>(std::ceil(static_cast<double>(candidates.size()) / alpha));
    return std::vector<EdgeId>(candidates.begin(), candidates.begin() + count);
  };
  return {Hypergraph(vertices, std::move(ends)),
          custom_system([](VertexId, EdgeSpan) { return true; }, first_few, alpha)};
}

TEST(Paper, FixedOrderReachesTheLowerBoundOfTheorem3) {
  constexpr VertexId kN = 9;
  for (const double alpha : {1.0, 2.0, 3.5}) {
    const auto whole = static_cast<VertexId>(alpha);
    Lists<VertexId> ends{{0, 1}};
    for (VertexId i = 1; i < whole; ++i) ends.add({0, i + 1});
    for (VertexId i = 2; i < kN; ++i) ends.add({1, i});
    const System system = free_system_with_poor_oracle(kN, ends, alpha);
    const Result result = solve(system, named(Algorithm::fixed_order, detail::all_below(kN)));
    EXPECT_EQ(result.value, 1);
    EXPECT_EQ(brute_force_optimum(system), whole + kN - 2);
    EXPECT_EQ(result.guarantee->ratio, whole + kN - 2);
  }
}

TEST(Paper, GreedyReachesTheLowerBoundsOfTheorem5) {
  constexpr VertexId kN = 25;
  for (const double alpha : {1.0, 2.0, 3.0}) {
    const auto last_in_u = static_cast<VertexId>(std::ceil((kN - 1) / alpha));
    Lists<VertexId> ends;
    for (VertexId u = 0; u <= last_in_u; ++u) {
      for (VertexId v = u + 1; v < kN; ++v) ends.add({u, v});
    }
    const System system = free_system_with_poor_oracle(kN, ends, alpha);
    const Result result = solve(system, named(Algorithm::greedy, detail::all_below(kN)));
    const double observed = static_cast<double>(ends.size()) / static_cast<double>(result.value);
    const double rho = alpha == 1 ? kN / 2.0 : alpha + (1 - 0.5 / alpha) * (kN - 1) - 0.5;
    EXPECT_DOUBLE_EQ(result.guarantee->ratio, rho);
    EXPECT_GE(observed, alpha == 1 ? rho : rho - alpha / 2);
    EXPECT_LE(observed, rho + 1e-9);
  }
}

TEST(Paper, StatesNoRatioWhereATheoremsConditionsFail) {
  const System parallel(Hypergraph(2, {{0, 1}, {0, 1}}), uniform_system({2, 1}));
  for (const Algorithm algorithm :
       {Algorithm::fixed_order, Algorithm::greedy, Algorithm::ordered, Algorithm::bipartite}) {
    const Result result = solve(parallel, named(algorithm));
    EXPECT_EQ(result.value, 1);
    EXPECT_FALSE(result.guarantee);
  }
  const System nested(Hypergraph(3, {{0, 1, 2}, {1, 2}}), uniform_system({1, 1, 2}));
  const Result result = solve(nested, named(Algorithm::ordered, {0, 1, 2}));
  EXPECT_EQ(result.value, 1);
  EXPECT_FALSE(result.guarantee);
}

TEST(Paper, SeesParallelEdgesBehindARemovedHyperedge) {
  const auto states_a_ratio = [](const Lists<VertexId>& ends) {
    const System system(Hypergraph(5, ends), uniform_system({2, 1, 1, 1, 0}));
    return solve(system, named(Algorithm::fixed_order)).guarantee.has_value();
  };
  EXPECT_TRUE(states_a_ratio({{2, 3, 4}, {0, 1}, {0, 2}}));
  EXPECT_FALSE(states_a_ratio({{2, 3, 4}, {0, 1}, {0, 1}}));
}

TEST(Paper, DecomKeepsEdgesWithOneEnd) {
  const System system(Hypergraph(2, {{0}, {1}}), uniform_system(1));
  EXPECT_EQ(solve(system, named(Algorithm::decom)).value, 2);
}

TEST(Paper, RefusesWhatDoesNotApply) {
  const System triangle(Hypergraph(3, {{0, 1}, {1, 2}, {0, 2}}), uniform_system(1));
  EXPECT_THROW(solve(triangle, named(Algorithm::bipartite)), Error);
  EXPECT_THROW(solve(triangle, named(Algorithm::ordered, {0, 1, 1})), Error);
  const Oracle takes_all = [](VertexId, EdgeSpan all) {
    return std::vector(all.begin(), all.end());
  };
  const System lying(
      triangle.graph(),
      custom_system([](VertexId, EdgeSpan edges) { return edges.size() < 2; }, takes_all, 1));
  EXPECT_THROW(solve(lying, named(Algorithm::greedy)), Error);
}

}  // namespace
}  // namespace locis::test
