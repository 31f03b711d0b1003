// Sets of a few edges as bit masks, and a walk through them that checks a tracker.
#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include <gtest/gtest.h>

#include "core/forms/selection.hpp"
#include "core/support/random.hpp"

namespace locis::test {

inline std::vector<EdgeId> edges_in(unsigned mask) {
  std::vector<EdgeId> edges;
  for (; mask != 0; mask &= mask - 1) edges.push_back(std::countr_zero(mask));
  return edges;
}

/// Adds and removes random edges at the vertex, and compares each answer with `independent`.
inline void expect_true_tracker(const System& system, VertexId vertex, detail::Random& random) {
  const Site site = system.site(vertex);
  const auto is_free = [&](unsigned set) {
    return system.local_system(vertex).independent(site, edges_in(set));
  };
  detail::Selection selection(system);
  unsigned chosen = 0;
  for (unsigned step = 0; step < 100; ++step) {
    const EdgeId edge = site.edges()[random.below(site.edges().size())];
    const unsigned bit = 1U << edge;
    if ((chosen & bit) != 0) {
      selection.remove_at(vertex, edge);
      chosen ^= bit;
      continue;
    }
    ASSERT_EQ(selection.can_add_at(vertex, edge), is_free(chosen | bit));
    if (is_free(chosen | bit)) {
      selection.add_at(vertex, edge);
      chosen ^= bit;
      continue;
    }
    std::vector<EdgeId> blockers;
    selection.blockers_at(vertex, edge, blockers);
    unsigned circuit = bit;
    for (const EdgeId blocker : blockers) circuit |= chosen & 1U << blocker;
    ASSERT_EQ(std::popcount(circuit), blockers.size() + 1);
    ASSERT_FALSE(is_free(circuit));
    for (const EdgeId out : blockers) ASSERT_TRUE(is_free(circuit ^ 1U << out));
  }
}

}  // namespace locis::test
