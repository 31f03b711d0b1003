#include "core/forms/closure.hpp"
#include "core/forms/crossover.hpp"
#include "core/forms/local_bound.hpp"
#include "core/forms/local_helpers.hpp"
#include "core/support/lists.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/random_matchoids.hpp"

namespace locis::test {
namespace {

using namespace detail;

TEST(ScaledBound, IsExactForWholeRatiosAndNeverTooLow) {
  constexpr Weight kLarge = kMaxTotalWeight / 4 - 1;
  EXPECT_EQ(scaled_bound(kLarge, 1, kMaxTotalWeight), kLarge);
  EXPECT_EQ(scaled_bound(kLarge, 3, kMaxTotalWeight), 3 * kLarge);
  EXPECT_EQ(scaled_bound(kLarge, 1e9, 5), 5);
  EXPECT_EQ(scaled_bound(0, INFINITY, 5), 5);
  for (int below = 1; below < 50; ++below) {
    for (int above = below; above < 3 * below; ++above) {
      const double ratio = static_cast<double>(above) / below;
      EXPECT_EQ(scaled_bound(below, ratio, kMaxTotalWeight), above);
      EXPECT_GE(scaled_bound(kLarge / below * below, ratio, kMaxTotalWeight),
                kLarge / below * above);
    }
  }
}

TEST(LocalBound, IsTrue) {
  for (unsigned seed = 0; seed < 2000; ++seed) {
    Random random(seed);
    const System system = varied_system(random, 10);
    Stop never;
    ASSERT_GE(LocalBound(system).of(all_below(system.graph().edge_count()), never),
              brute_force_optimum(system))
        << seed;
  }
}

TEST(Closure, IsTheLargestOfTheHeaviestOrAtLeastNoneOrAll) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    std::vector<Weight> weights(1 + random.below(10));
    for (Weight& weight : weights) weight = Weight{random.below(13)} - 6;
    std::vector<Implication> implications(random.below(2 * weights.size()));
    for (Implication& each : implications) {
      each.premise = random.below(weights.size());
      each.consequence = random.below(weights.size());
    }
    const auto worth = [&](unsigned set) {
      std::pair<Weight, int> weight_and_size{0, std::popcount(set)};
      for (unsigned node = 0; node < weights.size(); ++node)
        weight_and_size.first += (set >> node & 1U) * weights[node];
      for (const auto [premise, consequence] : implications) {
        if ((set >> premise & 1U) > (set >> consequence & 1U)) weight_and_size.first = -1000;
      }
      return weight_and_size;
    };
    const auto found = [&](unsigned rounds) {
      Stop never;
      const std::vector<bool> flags = heaviest_closure(weights, implications, rounds, never);
      unsigned set = 0;
      for (unsigned node = 0; node < flags.size(); ++node) set |= flags[node] ? 1U << node : 0;
      return set;
    };
    const unsigned all = (1U << weights.size()) - 1;
    EXPECT_EQ(found(100), std::ranges::max(all_below(all + 1), {}, worth));
    EXPECT_GE(worth(found(0)).first, std::max<Weight>(0, worth(all).first));
  }
}

TEST(Crossover, KeepsASetIndependentAndCanBeatBothParents) {
  unsigned beat_both = 0;
  for (unsigned seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const System system = random_matchoid(random, sparse_graph(random, 30, false, 9));
    SetIncumbent incumbent;
    Weight heavier_parent = 0;
    for (int parent = 0; parent < 2; ++parent) {
      std::vector<EdgeId> chosen;
      for (EdgeId edge = 0; edge < system.graph().edge_count(); ++edge) {
        chosen.push_back(edge);
        if (random.chance(0.5) || !system.independent(chosen)) chosen.pop_back();
      }
      heavier_parent = std::max(heavier_parent, system.graph().weight_of(chosen));
      Stop never;
      cross_into(incumbent, chosen, system.graph(), never);
    }
    ASSERT_TRUE(system.independent(incumbent.solution()));
    ASSERT_EQ(incumbent.value(), system.graph().weight_of(incumbent.solution()));
    ASSERT_GE(incumbent.value(), heavier_parent);
    beat_both += incumbent.value() > heavier_parent ? 1 : 0;
  }
  EXPECT_GT(beat_both, 500U);
}

}  // namespace
}  // namespace locis::test
