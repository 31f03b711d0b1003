#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <gtest/gtest.h>

#include "core/polynomial/as_matching.hpp"
#include "core/polynomial/blossom.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/certificates.hpp"
#include "tests/support/random_matchoids.hpp"

namespace locis::test {
namespace {

using detail::Stop;

std::vector<std::uint32_t> random_capacities(Random& random, const Hypergraph& graph) {
  std::vector<std::uint32_t> capacities;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    capacities.push_back(std::min<std::uint32_t>(random.chance(0.1) ? 0 : 1 + random.below(3),
                                                 graph.edges_at(vertex).size()));
  }
  return capacities;
}

System with_random_capacities(Random& random, const Hypergraph& graph) {
  return {graph, uniform_system(random_capacities(random, graph))};
}

/// Nothing if it is declined.
template <class Form>
std::optional<Attempt> solved(const Form& form, Stop&& stop = Stop()) {
  bool is_declined = false;
  const auto solver = [&](auto&... arguments) { is_declined = !solve_as_matching(arguments...); };
  const Attempt made = attempt(solver, form, stop, with_certificate());
  return is_declined ? std::nullopt : std::optional(made);
}

void expect_certified(const System& system, const std::optional<Attempt>& best) {
  ASSERT_TRUE(best && best->certificate);
  EXPECT_TRUE(system.independent(best->chosen));
  EXPECT_EQ(best->value, system.graph().weight_of(best->chosen));
  EXPECT_EQ(best->bound, best->value);
  EXPECT_EQ(bound_of(system, *best->certificate), best->value);
}

TEST(Matching, EqualsBruteForce) {
  for (unsigned seed = 0; seed < 3000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Hypergraph graph =
        seed % 2 == 0 ? random_hypergraph(random, Shape::multigraph, 12)
                      : random_hypergraph(random, Shape::bipartite, 12,
                                          seed % 4 == 1 ? kNearTheLimit : 1LL << seed % 56);
    const System system = with_random_capacities(random, graph);
    const auto best = solved(system);
    expect_certified(system, best);
    ASSERT_EQ(best->value, brute_force_optimum(system));
  }
}

TEST(Matching, CertificatesConfirmLargerGraphs) {
  for (unsigned seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const bool weighted = seed % 2 == 0;
    const Hypergraph graph = sparse_graph(random, 10 + seed / 4, weighted, weighted ? seed + 2 : 1);
    const System system = with_random_capacities(random, graph);
    expect_certified(system, solved(system));
  }
}

// The greedy start leaves little to do, so this starts from a careless matching.
TEST(Matching, BlossomsReachTheMaximumFromAnyStart) {
  for (unsigned seed = 0; seed < 3000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Hypergraph graph = sparse_graph(random, 4 + random.below(60), false, 1);
    const auto capacities = random_capacities(random, graph);
    detail::BMatching matching(graph, capacities);
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      const auto ends = graph.ends(edge);
      if (matching.spare[ends[0]] > 0 && matching.spare[ends[1]] > 0 && random.chance(0.9)) {
        matching.add(edge, ends[0], ends[1]);
      }
    }
    Stop stop;
    const TuttePair pair = augment_to_maximum(matching, stop);
    detail::SetIncumbent incumbent;
    matching.offer_to(incumbent);
    const Attempt best{incumbent.solution(), incumbent.value(), incumbent.value(), pair, {}};
    expect_certified(System(graph, uniform_system(capacities)), best);
  }
}

TEST(Matching, AgreesWithBoostGraph) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Hypergraph graph = sparse_graph(random, 5 + seed, false, 1);
    boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS> peer(graph.vertex_count());
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      boost::add_edge(graph.ends(edge)[0], graph.ends(edge)[1], peer);
    }
    std::vector<std::size_t> mate(graph.vertex_count());
    boost::edmonds_maximum_cardinality_matching(peer, mate.data());
    ASSERT_EQ(solved(System(graph, uniform_system(1)))->value,
              boost::matching_size(peer, mate.data()))
        << seed;
  }
}

TEST(Matching, SolvesPackingsWhoseRowsFormOne) {
  unsigned accepted = 0;
  for (unsigned seed = 0; seed < 3000; ++seed) {
    Random random(seed);
    const auto packing = random_packing(random, 12, 1 + random.below(6), 4, 2, 1 + seed % 2 * 9);
    const auto best = solved(packing);
    if (!best) continue;
    ++accepted;
    ASSERT_TRUE(fits(packing, best->chosen)) << seed;
    ASSERT_EQ(best->value, packing.weight_of(best->chosen)) << seed;
    ASSERT_EQ(best->bound, brute_force_optimum(packing)) << seed;
    ASSERT_TRUE(best->proved());
  }
  EXPECT_GT(accepted, 1000);
  EXPECT_LT(accepted, 2900);
}

TEST(Matching, CertifiesThePackingFormOfABipartiteGraph) {
  for (unsigned seed = 0; seed < 500; ++seed) {
    Random random(seed);
    const System system =
        with_random_capacities(random, random_hypergraph(random, Shape::bipartite, 12, 9));
    Stop stop;
    expect_certified(system, solved(*packing_form(system, stop)));
  }
}

TEST(Matching, StaysValidWhenStopped) {
  for (unsigned poll = 1; poll < 400; ++poll) {
    Random random(poll);
    const bool weighted = poll % 2 == 0;
    const System system =
        with_random_capacities(random, sparse_graph(random, 40, weighted, weighted ? 9 : 1));
    SCOPED_TRACE(poll);
    expect_valid(system, solved(system, Stop::at_poll(poll)).value(), solved(system)->value);
  }
}

}  // namespace
}  // namespace locis::test
