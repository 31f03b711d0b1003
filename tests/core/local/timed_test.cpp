// Every form of the timed local system against the intervals themselves.
#include <algorithm>

#include <gtest/gtest.h>

#include "core/forms/selection.hpp"
#include "core/solve.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/random_systems.hpp"

namespace locis::test {
namespace {

Lists<Interval> random_intervals(Random& random, EdgeId edges, unsigned most_each, unsigned span) {
  Lists<Interval> intervals;
  for (EdgeId edge = 0; edge < edges; ++edge) {
    for (unsigned count = 1 + random.below(most_each); count > 0; --count) {
      const std::int64_t start = std::int64_t{random.below(span)} - 5;
      intervals.push({start, start + 1 + random.below(4)});
    }
    intervals.close();
  }
  return intervals;
}

System by_definition(const Hypergraph& graph, const Lists<Interval>& intervals) {
  return {graph, custom_system([&intervals](VertexId, EdgeSpan edges) {
            for (const EdgeId a : edges) {
              for (const EdgeId b : edges) {
                for (const Interval x : intervals[a]) {
                  for (const Interval y : intervals[b]) {
                    if (a != b && x.start < y.end && y.start < x.end) return false;
                  }
                }
              }
            }
            return true;
          })};
}

TEST(Timed, EveryFormAgreesWithTheDefinition) {
  for (unsigned seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Hypergraph graph = random_hypergraph(random, Shape::multigraph, 10, 1 + seed % 2 * 6);
    const unsigned most_each = 1 + seed % 3;
    const auto intervals = random_intervals(random, graph.edge_count(), most_each, 14);
    const System system(graph, timed_system(graph, intervals));
    const System defined = by_definition(graph, intervals);
    const Weight optimum = brute_force_optimum(defined);
    EXPECT_EQ(brute_force_optimum(system), optimum);
    detail::Stop never;
    EXPECT_EQ(brute_force_optimum(*detail::packing_form(system, never)), optimum);

    std::vector<EdgeId> chosen;
    const Weight bound = system.local_system(0).oracle(system.site(0), graph.edges_at(0), chosen);
    System star(graph, uniform_system(0));
    star.set_local_system(0, defined.local_systems()[0]);
    const auto only_from_0 = custom_system([&](VertexId, EdgeSpan edges) {
      return std::ranges::all_of(
          edges, [&](EdgeId edge) { return std::ranges::binary_search(graph.edges_at(0), edge); });
    });
    for (VertexId v = 1; v < graph.vertex_count(); ++v) star.set_local_system(v, only_from_0);
    EXPECT_TRUE(star.independent(chosen));
    EXPECT_GE(bound, brute_force_optimum(star));
    EXPECT_TRUE(most_each > 1 || bound == graph.weight_of(chosen));

    Options options;
    options.algorithm = Algorithm::maximal;
    EXPECT_GE(solve(system, options).upper_bound, optimum);  // rests on k
  }
}

TEST(Timed, TrackerFollowsAddsAndRemovesAtAHub) {
  constexpr EdgeId kStarEdges = 12000;
  Random random(1);
  Lists<VertexId> ends;
  for (EdgeId edge = 0; edge < kStarEdges; ++edge) ends.add({0, edge + 1});
  const Hypergraph graph(kStarEdges + 1, ends);
  const auto intervals = random_intervals(random, kStarEdges, 3, 40000);
  const System system(graph, timed_system(graph, intervals));
  const System defined = by_definition(graph, intervals);
  detail::Selection selection(system);
  for (unsigned step = 0; step < 3000; ++step) {
    const EdgeId edge = random.below(step % 2 == 0 ? kStarEdges : 200);
    if (selection.contains(edge)) {
      selection.remove(edge);
      continue;
    }
    const auto fits_with = [&](EdgeId other) {
      return defined.local_system(0).independent(defined.site(0), std::vector{edge, other});
    };
    const bool fits = std::ranges::all_of(selection.chosen_at(0), fits_with);
    ASSERT_EQ(selection.can_add(edge), fits);
    std::vector<EdgeId> blockers;
    fits ? selection.add(edge) : selection.blockers_at(0, edge, blockers);
    for (const EdgeId blocker : blockers) {
      EXPECT_TRUE(selection.contains(blocker) && !fits_with(blocker));
    }
  }
}

TEST(Timed, AutoProvesIntervalForestsWithLinearWork) {
  for (const EdgeId edges : {2'000U, 40'000U}) {
    Random random(edges);
    Lists<VertexId> ends;
    for (EdgeId edge = 0; edge < edges; ++edge) {
      ends.add({edge + 1, random.below(edge % 2 == 0 ? edge + 1 : std::min(edge, 3U))});
    }
    const Hypergraph graph(edges + 1, ends);
    const System system(graph, timed_system(graph, random_intervals(random, edges, 1, 50)));
    Options options;
    options.time_limit = 0;
    options.work_limit = 300 * edges;
    const Result result = solve(system, options);
    EXPECT_TRUE(result.optimal());
    EXPECT_EQ(result.guarantee->ratio, 1);
  }
}

}  // namespace
}  // namespace locis::test
