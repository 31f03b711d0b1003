// The local systems of the system file: their axioms, and that all their forms agree.
#include <bit>

#include <gtest/gtest.h>

#include "core/local/graphic.hpp"
#include "core/local/laminar.hpp"
#include "core/local/linear.hpp"
#include "core/local/transversal.hpp"
#include "core/oracle/core_handoff.hpp"
#include "tests/core/local/subsets.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/random_matchoids.hpp"

namespace locis::test {
namespace {

constexpr unsigned kEdges = 7;

Hypergraph lone_vertex(unsigned edges, std::vector<Weight> weights = {}) {
  Lists<VertexId> ends;
  for (unsigned edge = 0; edge < edges; ++edge) ends.add({0});
  return {1, std::move(ends), std::move(weights)};
}

class ListedSystems : public testing::TestWithParam<LocalType> {
 protected:
  static System sample(Random& random) {
    std::vector<Weight> weights(kEdges);
    for (Weight& weight : weights) weight = random.below(9);
    return listed_system(random, lone_vertex(kEdges, weights), {GetParam()});
  }
};

TEST_P(ListedSystems, KeepTheirAxioms) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const System system = sample(random);
    std::vector<bool> free;
    for (unsigned set = 0; set < 1U << kEdges; ++set)
      free.push_back(system.independent(edges_in(set)));
    const bool is_matroid = system.local_system(0).k(system.site(0)) == 1.0;
    EXPECT_TRUE(is_matroid || GetParam() == LocalType::explicit_sets);
    for (unsigned small = 0; small < free.size(); ++small) {
      for (unsigned large = 0; large < free.size(); ++large) {
        if (!free[large]) continue;
        ASSERT_TRUE((small & ~large) != 0 || free[small]) << seed;
        if (!is_matroid || !free[small] || std::popcount(small) >= std::popcount(large)) continue;
        const auto extends = [&](EdgeId edge) -> bool { return free[small | 1U << edge]; };
        ASSERT_TRUE(std::ranges::any_of(edges_in(large & ~small), extends)) << seed;
      }
    }
  }
}

TEST_P(ListedSystems, OracleRowsAndClausesGiveTheOptimum) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const System system = sample(random);
    const Weight optimum = brute_force_optimum(system);
    std::vector<EdgeId> chosen;
    const Site site = system.site(0);
    ASSERT_EQ(system.local_system(0).oracle(site, site.edges(), chosen), optimum) << seed;
    ASSERT_EQ(system.graph().weight_of(chosen), optimum);
    ASSERT_TRUE(system.independent(chosen));

    detail::Stop stop;
    const Attempt best = attempt(detail::solve_exact, system, stop);
    ASSERT_TRUE(system.independent(best.chosen)) << seed;
    ASSERT_EQ(best.bound, optimum) << seed;
  }
}

TEST_P(ListedSystems, TrackerAgreesWithTheTest) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    Random random(seed);
    SCOPED_TRACE(seed);
    ASSERT_NO_FATAL_FAILURE(expect_true_tracker(sample(random), 0, random));
  }
}

INSTANTIATE_TEST_SUITE_P(Each, ListedSystems,
                         testing::Values(LocalType::laminar, LocalType::graphic,
                                         LocalType::transversal, LocalType::linear,
                                         LocalType::explicit_sets));

/// Which of the sets {0, 1}, {0, 1, 2} and {0, 1, 3} are independent.
std::string verdicts(const LocalSystemPtr& local) {
  const System system(lone_vertex(4), local);
  std::string text;
  for (const unsigned set : {3, 7, 11}) text += system.independent(edges_in(set)) ? 'y' : 'n';
  return text;
}

TEST(Matroids, MeanWhatTheirDefinitionsSay) {
  const auto laminar = std::make_shared<detail::LaminarMatroids>();
  EXPECT_FALSE(laminar->add_vertex(0, 4, {{1, 2}, {0, 1, 2, 3}}, std::vector{1U, 3U}));
  EXPECT_EQ(verdicts(laminar), "yny");
  const auto graphic = std::make_shared<detail::GraphicMatroids>();
  graphic->add_vertex(0, std::vector<std::array<std::uint32_t, 2>>{{0, 1}, {1, 2}, {2, 0}, {2, 3}});
  EXPECT_EQ(verdicts(graphic), "yny");
  const auto transversal = std::make_shared<detail::TransversalMatroids>();
  transversal->add_vertex(0, {{0, 1}, {0}, {1}, {1, 2}});
  EXPECT_EQ(verdicts(transversal), "yny");
  for (const std::uint32_t prime : {2, 3}) {
    const auto linear = std::make_shared<detail::LinearMatroids>();
    linear->add_vertex(0, prime, 3, std::vector{1U, 1U, 0U, 0U, 1U, 1U, 1U, 0U, 1U, 0U, 0U, 0U});
    EXPECT_EQ(verdicts(linear), prime == 2 ? "ynn" : "yyn");
  }
}

TEST(Matroids, LaminarNamesTwoSetsThatCrossAndOtherwiseKeepsEveryCapacity) {
  for (unsigned seed = 0; seed < 2000; ++seed) {
    Random random(seed);
    std::vector<unsigned> masks(1 + random.below(4));
    detail::Packing given{std::vector<Weight>(5, 1), {}, {}, {}};
    for (unsigned& mask : masks) given.add_row(edges_in(mask = random.below(32)), random.below(3));
    const auto cross = [](unsigned a, unsigned b) { return (a & b) && (a & ~b) && (b & ~a); };
    const auto laminar = std::make_shared<detail::LaminarMatroids>();
    if (const auto pair = laminar->add_vertex(0, 5, given.rows, given.capacities)) {
      ASSERT_TRUE(cross(masks[pair->first], masks[pair->second])) << seed;
      continue;
    }
    const System system(lone_vertex(5), laminar);
    detail::Stop stop;
    const auto written = packing_form(system, stop);
    for (unsigned set = 0; set < 32; ++set) {
      ASSERT_FALSE(cross(masks[set % masks.size()], masks[set / 8 % masks.size()])) << seed;
      ASSERT_EQ(system.independent(edges_in(set)), fits(given, edges_in(set))) << seed;
      ASSERT_EQ(fits(*written, edges_in(set)), fits(given, edges_in(set))) << seed;
    }
  }
}

}  // namespace
}  // namespace locis::test
