// Leaving out an engine turns off that engine, and no other that could work without it.
#include <set>

#include <gmock/gmock.h>

#include "core/solve_formula.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/certificates.hpp"
#include "tests/support/random_formulas.hpp"
#include "tests/support/random_matchoids.hpp"

namespace locis::test {
namespace {

using EngineNames = std::set<std::string>;

EngineNames names_in(const std::vector<EngineStats>& engines) {
  EngineNames names;
  for (const EngineStats& engine : engines) names.insert(engine.name);
  return names;
}

Options leaving_out(std::vector<std::string> engines, std::uint64_t work) {
  Options options = with_work_limit(work);
  options.stats = true;
  options.without = std::move(engines);
  return options;
}

TEST(Without, PigeonholeAndPlainSatEachRunWithoutTheOther) {
  const detail::Wcnf formula = pigeons_in_holes(11, 10);
  for (const auto& [left_out, kept] :
       {std::pair("plain-sat", "pigeonhole"), std::pair("pigeonhole", "plain-sat")}) {
    const Options options =
        leaving_out({left_out, "presolve", "branch-and-bound", "core-lp", "cores"}, 10'000'000);
    detail::Stop stop(options);
    const detail::FormulaResult result = solve_formula(formula, options, stop);
    EXPECT_TRUE(names_in(result.engines).contains(kept));
    EXPECT_FALSE(names_in(result.engines).contains(left_out));
    EXPECT_EQ(result.bound, std::string_view(kept) == "pigeonhole" ? 3U : 0U);
  }
}

TEST(Without, WeightedBlossomFindsTheOptimumWithoutHungarian) {
  for (unsigned seed = 0; seed < 400 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const bool is_dense = seed % 10 == 0;
    Lists<VertexId> ends;
    std::vector<Weight> weights;
    for (VertexId vertex = 0; is_dense && vertex < 50; ++vertex) {
      for (VertexId other = 0; other < vertex; ++other) {
        ends.add({other, vertex});
        weights.push_back(random.below(1000));
      }
    }
    const Hypergraph graph =
        is_dense ? Hypergraph(50, ends, weights) : sparse_graph(random, 30, seed % 3 == 0, 20);
    const std::vector<std::uint32_t> capacities(graph.vertex_count(), 1 + random.below(3));
    const System system(graph, uniform_system(capacities));
    Options options = leaving_out({"hungarian"}, 0);
    options.certificate = true;
    const Result result = solve(system, options);
    EXPECT_THAT(names_in(result.engines), testing::ElementsAre("weighted-blossom"));
    EXPECT_TRUE(result.optimal() && system.independent(result.edges));
    EXPECT_EQ(result.value, solve(system).value);
    if (result.odd_sets) {
      EXPECT_EQ(bound_of(graph, capacities, *result.odd_sets), result.value);
    }
  }
}

/// Leaves out in turn each engine that runs on the system.
void expect_others_to_run(const System& system, std::uint64_t work, const EngineNames& expected) {
  EXPECT_THAT(names_in(solve(system, leaving_out({}, work)).engines),
              testing::IsSupersetOf(expected));
  for (const std::string& left_out : expected) {
    EngineNames others = expected;
    others.erase(left_out);
    if (left_out == "lp")
      std::erase_if(others, [](const auto& name) { return name == "cuts" || name == "dive"; });
    const EngineNames ran = names_in(solve(system, leaving_out({left_out}, work)).engines);
    EXPECT_THAT(ran, testing::IsSupersetOf(others)) << left_out;
    EXPECT_FALSE(ran.contains(left_out));
  }
}

TEST(Without, TheOtherEnginesOfASystemStillRun) {
  Random random(1);
  Lists<VertexId> ends;
  std::vector<Weight> weights;
  for (unsigned edge = 0; edge < 400; ++edge) {
    for (VertexId part = 0; part < 5; ++part) ends.push(30 * part + random.below(30));
    ends.close();
    weights.push_back(50 + random.below(50));
  }
  const Hypergraph graph(150, ends, weights);
  expect_others_to_run({graph, uniform_system(1)}, 60'000'000,
                       {"paper", "local-bound", "presolve", "cliques", "lp", "cuts", "annealing",
                        "dive", "recombination", "regions"});
  const auto one_edge = [](VertexId, EdgeSpan edges) { return edges.size() < 2; };
  expect_others_to_run(
      {graph, custom_system(one_edge, 1)}, 10'000'000,
      {"paper", "local-bound", "lagrangian", "cores", "exchange", "exchange-annealing"});
}

}  // namespace
}  // namespace locis::test
