// The public local systems and their intersections, against their definitions.
#include <gmock/gmock.h>

#include "core/clauses/sat/sat_solver.hpp"
#include "tests/core/local/defined_rules.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/random_systems.hpp"

namespace locis::test {
namespace {

using testing::HasSubstr;

struct RowRecorder final : RowSink {
  bool add_row(EdgeSpan edges, std::uint32_t capacity) override {
    if (packing.row_count() == most_rows) return false;
    packing.add_row(edges, capacity);
    return true;
  }
  detail::Packing packing{std::vector<Weight>(32, 1), {}, {}, {}};
  std::size_t most_rows = 1000;
};

/// Its variables for the edges run backwards, so that a mix-up with their positions shows.
struct ClauseRecorder final : ClauseSink {
  static constexpr int kEdgeVariables = 32;

  ClauseRecorder() { solver.declare_variables(kEdgeVariables, stop); }
  int variable_of(EdgeId edge) override { return kEdgeVariables - static_cast<int>(edge); }
  int new_variable() override {
    ++calls;
    return solver.new_variable();
  }
  void add_clause(std::span<const int> literals) override {
    ++calls;
    solver.add_clause(literals);
  }
  bool allows(const Site& site, unsigned set) {
    std::vector<int> values;
    for (const EdgeId edge : site.edges())
      values.push_back(variable_of(edge) * ((set >> edge & 1U) != 0 ? 1 : -1));
    return solver.solve(values, stop) == detail::SatAnswer::satisfiable;
  }

  detail::Stop stop;
  detail::SatSolver solver{100, 1, stop};
  unsigned calls = 0;
};

/// The parameter is a kind of RuleMaker, and past those it stands for `all_of`.
class PublicSystems : public testing::TestWithParam<unsigned> {
 protected:
  static bool is_intersection() { return GetParam() == RuleMaker::kKinds; }
  static DefinedRule draw(Random& random, const Hypergraph& graph) {
    RuleMaker maker(random, graph);
    return is_intersection() ? maker.intersection() : maker.of_kind(GetParam());
  }

  struct Sample {
    const System& system;
    const DefinedRule& rule;
    Site site;
    /// Every set of the site's edges, and the independent ones.
    std::vector<unsigned> sets;
    std::set<unsigned> free;
    Random& random;
  };

  /// Vertex 1 has most of the edges, so that their positions there differ from their numbers.
  static void for_each_sample(const std::function<void(const Sample&)>& check) {
    for (unsigned seed = 0; seed < (is_intersection() ? 500U : 30U) && !HasFailure(); ++seed) {
      SCOPED_TRACE(seed);
      Random random(seed);
      Lists<VertexId> ends;
      std::vector<Weight> weights;
      const unsigned at_site = 255U ^ (1U << random.below(8) | 1U << random.below(8));
      for (EdgeId edge = 0; edge < 8; ++edge) {
        (at_site >> edge & 1U) != 0 ? ends.add({0, 1}) : ends.add({0, 2});
        weights.push_back(seed % 3 == 0 ? 1 : random.below(9));
      }
      const Hypergraph graph(4, ends, weights);
      const DefinedRule rule = draw(random, graph);
      const System system(graph, rule.local);
      Sample sample{system, rule, system.site(1), {}, {}, random};
      for (unsigned set = 0; set < 256; ++set) {
        if ((set & ~at_site) != 0) continue;
        sample.sets.push_back(set);
        if (rule.definition(1, edges_in(set))) sample.free.insert(set);
      }
      check(sample);
    }
  }
};

TEST_P(PublicSystems, TestAndTrackerFollowTheDefinition) {
  for_each_sample([](const Sample& at) {
    for (const unsigned set : at.sets) {
      ASSERT_EQ(at.rule.local->independent(at.site, edges_in(set)), at.free.contains(set)) << set;
    }
    expect_true_tracker(at.system, at.site.vertex, at.random);
  });
}

TEST_P(PublicSystems, RowsAndClausesAreExactOrAbsent) {
  for_each_sample([](const Sample& at) {
    RowRecorder rows;
    ASSERT_EQ(at.rule.local->write_rows(at.site, rows), at.rule.has_rows);
    ClauseRecorder clauses;
    const bool has_clauses = at.rule.local->write_clauses(at.site, clauses);
    ASSERT_EQ(has_clauses || (at.rule.has_rows && !is_intersection()), at.rule.has_clauses);
    ASSERT_TRUE(at.rule.has_rows || rows.packing.row_count() == 0);
    ASSERT_TRUE(has_clauses || clauses.calls == 0);
    for (const unsigned set : at.sets) {
      ASSERT_TRUE(!at.rule.has_rows || fits(rows.packing, edges_in(set)) == at.free.contains(set));
      ASSERT_TRUE(!has_clauses || clauses.allows(at.site, set) == at.free.contains(set));
    }
    if (rows.packing.row_count() == 0) return;
    RowRecorder refusing;
    refusing.most_rows = at.random.below(rows.packing.row_count());
    ASSERT_FALSE(at.rule.local->write_rows(at.site, refusing));
  });
}

TEST_P(PublicSystems, OracleBoundAndKAreTrue) {
  for_each_sample([](const Sample& at) {
    const std::optional<double> k = at.rule.local->k(at.site);
    ASSERT_EQ(k.has_value(), at.rule.has_clauses);
    for (const unsigned offered : at.sets) {
      Weight best = 0;
      int largest = 0;
      int smallest_maximal = 8;
      for (const unsigned set : at.free) {
        if ((set & ~offered) != 0) continue;
        best = std::max(best, at.site.graph.weight_of(edges_in(set)));
        largest = std::max(largest, std::popcount(set));
        const auto extends = [&](EdgeId edge) { return at.free.contains(set | 1U << edge); };
        if (std::ranges::none_of(edges_in(offered & ~set), extends)) {
          smallest_maximal = std::min(smallest_maximal, std::popcount(set));
        }
      }
      ASSERT_TRUE(!k || largest <= *k * smallest_maximal) << offered;
      std::vector<EdgeId> chosen{7};
      const Weight bound = at.rule.local->oracle(at.site, edges_in(offered), chosen);
      unsigned answer = 0;
      for (const EdgeId edge : chosen) answer |= offered & 1U << edge;
      ASSERT_EQ(std::popcount(answer), chosen.size()) << offered;
      ASSERT_TRUE(at.free.contains(answer)) << offered;
      ASSERT_GE(bound, best) << offered;
    }
  });
}

void expect_true_result(const System& defined, Weight optimum, const Result& result) {
  EXPECT_TRUE(defined.independent(result.edges));
  EXPECT_EQ(result.value, defined.graph().weight_of(result.edges));
  EXPECT_GE(result.upper_bound, optimum);
  if (result.guarantee) {
    EXPECT_GE(result.guarantee->ratio * static_cast<double>(result.value) + 1e-9, optimum);
  }
}

TEST_P(PublicSystems, EveryAlgorithmTellsTheTruth) {
  using enum Algorithm;
  for (unsigned seed = 0; seed < (is_intersection() ? 1500U : 80U) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto shape = static_cast<Shape>(seed % 5);
    const Hypergraph graph = random_hypergraph(
        random, shape, 8, std::array<Weight, 4>{1, 1, 9, kNearTheLimit}[seed % 4]);
    const DefinedRule everywhere = draw(random, graph);
    const DefinedRule at_some = draw(random, graph);
    System system(graph, everywhere.local);
    System defined(graph, custom_system(everywhere.definition));
    for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      if (!random.chance(0.3)) continue;
      system.set_local_system(vertex, at_some.local);
      defined.set_local_system(vertex, custom_system(at_some.definition));
    }
    const Weight optimum = brute_force_optimum(defined);
    for (const Algorithm algorithm :
         {automatic, exact, fixed_order, greedy, ordered, decom, bipartite, maximal}) {
      if (algorithm == bipartite && shape != Shape::bipartite && shape != Shape::forest) continue;
      Options options = with_work_limit(0);
      options.algorithm = algorithm;
      options.proof =
          algorithm == automatic && everywhere.has_rows && at_some.has_rows && seed % 3 == 0;
      const Result result = solve(system, options);
      expect_true_result(defined, optimum, result);
      EXPECT_TRUE(result.optimal() || (algorithm != automatic && algorithm != exact));
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Each, PublicSystems, testing::Range(0U, RuleMaker::kKinds + 1));

TEST(PublicSystem, RefusesBadArguments) {
  const Hypergraph star(4, {{0, 1}, {0, 2}, {0, 3}});
  const std::vector<std::pair<std::function<void()>, std::string>> cases{
      {[&] {
         class_system(star, {1, 2});
       },
       "one class for each edge"},
      {[&] {
         class_system(star, {1, 2, 3}, {1, 1});
       },
       "one limit per class for each vertex"},
      {[&] {
         laminar_system(star, {{0, 1}}, {});
       },
       "one capacity for each set"},
      {[&] {
         laminar_system(star, {{0}, {1, 3}}, {1, 1});
       },
       "set 1 has the unknown edge 3"},
      {[&] {
         laminar_system(star, {{1, 0, 1}}, {1});
       },
       "set 0 has the edge 1 twice"},
      {[&] {
         laminar_system(star, {{}, {0, 1}, {1, 2}}, {1, 1, 1});
       },
       "the sets 1 and 2 cross at vertex 0"},
      {[&] { graphic_system(star, {}); }, "one link for each edge"},
      {[&] {
         transversal_system(star, {{0}, {1}});
       },
       "one list of slots for each edge"},
      {[&] {
         linear_system(star, {{0}, {1}}, 2);
       },
       "one vector for each edge"},
      {[&] {
         linear_system(star, {{0}, {1}, {1, 1}}, 2);
       },
       "the edges 0 and 2 differ in length"},
      {[&] {
         linear_system(star, {{0}, {1}, {1}}, 49);
       },
       "the modulus 49 is not a prime"},
      {[&] {
         linear_system(star, {{0}, {1}, {1}}, 0);
       },
       "the modulus 0 is not a prime"},
      {[&] {
         explicit_system(star, {{0, 7}});
       },
       "set 0 has the unknown edge 7"},
      {[&] { polarity_system(star, {true}); }, "one sign for each edge"},
      {[&] { all_of({nullptr}); }, "must not be null"},
      {[&] {
         all_of({uniform_system(1), nullptr});
       },
       "must not be null"}};
  for (const auto& [call, message] : cases) EXPECT_THAT(error_of(call), HasSubstr(message));
}

TEST(PublicSystem, TakesOtherWeightsButNoOtherGraph) {
  const Hypergraph path(3, {{0, 1}, {1, 2}});
  Random random(1);
  // The first and the last kind hold no data of a graph.
  for (unsigned kind = 1; kind + 1 < RuleMaker::kKinds; ++kind) {
    const LocalSystemPtr local = RuleMaker(random, path).of_kind(kind).local;
    EXPECT_TRUE(solve({Hypergraph(3, {{0, 1}, {1, 2}}, {4, 5}), local}).optimal());
    for (const Hypergraph& other :
         {Hypergraph(3, {{0, 1}, {0, 2}}), Hypergraph(4, {{0, 1}, {1, 2}}),
          Hypergraph(3, {{0, 1}, {1}, {2}})}) {
      EXPECT_THAT(error_of([&] { solve({other, local}); }), HasSubstr("another graph"));
      System system(other, uniform_system(1));
      EXPECT_THAT(error_of([&] {
                    system.set_local_system(0, all_of({uniform_system(1), local}));
                  }),
                  HasSubstr("another graph"));
    }
  }
}

TEST(AllOf, OfOnePartIsThatPartAndOfNoneAllowsEverything) {
  const LocalSystemPtr part = uniform_system(2);
  EXPECT_EQ(all_of({part}), part);
  const Result result = solve({Hypergraph(3, {{0, 1}, {1, 2}, {0, 2}}, {1, 2, 4}), all_of({})});
  EXPECT_EQ(result.value, 7);
  EXPECT_TRUE(result.optimal());
}

TEST(AllOf, AddsUpTheKOfThePartsThatAreNotUniform) {
  const Hypergraph loop(1, {{0}});
  const auto with_k = [](std::optional<double> k) {
    return custom_system([](VertexId, EdgeSpan) { return true; }, k);
  };
  const auto k_of = [&](std::vector<LocalSystemPtr> parts) {
    return all_of(std::move(parts))->k({loop, 0});
  };
  EXPECT_EQ(k_of({uniform_system(1), uniform_system(2)}), 1);
  EXPECT_EQ(k_of({uniform_system(1), with_k(1)}), 1);
  EXPECT_EQ(k_of({with_k(1), all_of({uniform_system(1), with_k(1.5)})}), 3);
  EXPECT_EQ(k_of({with_k(1), with_k(std::nullopt)}), std::nullopt);
}

TEST(AllOf, KeepsTheFastEngines) {
  // A ring of five edges that share a time and a class, and two more edges at vertex 0.
  const Hypergraph graph(7, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}, {0, 5}, {0, 6}});
  Options options;
  options.stats = true;
  const Result matching = solve({graph, all_of({uniform_system(3), uniform_system(1)})}, options);
  EXPECT_EQ(matching.value, 3);
  EXPECT_THAT(matching.engines,
              testing::ElementsAre(testing::Field(&EngineStats::name, "blossom")));

  const Lists<Interval> hours{{{0, 1}}, {{0, 1}}, {{0, 1}}, {{0, 1}}, {{0, 1}}, {{1, 2}}, {{2, 3}}};
  const LocalSystemPtr classes = class_system(graph, {0, 0, 0, 0, 0, 1, 2});
  options.proof = true;
  for (const LocalSystemPtr& rule : {timed_system(graph, hours), classes}) {
    const Result result = solve({graph, all_of({rule, uniform_system(2)})}, options);
    EXPECT_EQ(result.value, 4);
    EXPECT_TRUE(result.optimal() && result.proof);
  }
}

TEST(AllOf, HasAnExactOracleForAMatroidWithACapacity) {
  const Hypergraph star(1, {{0}, {0}, {0}, {0}}, {9, 8, 2, 1});
  const LocalSystemPtr local = all_of({uniform_system(2), class_system(star, {0, 0, 1, 2})});
  std::vector<EdgeId> chosen;
  EXPECT_EQ(local->oracle({star, 0}, star.edges_at(0), chosen), 11);
  EXPECT_THAT(chosen, testing::UnorderedElementsAre(0, 2));
}

}  // namespace
}  // namespace locis::test
