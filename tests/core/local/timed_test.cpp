// Every form of the timed local system against the intervals themselves.
#include <algorithm>

#include <gtest/gtest.h>

#include "core/forms/selection.hpp"
#include "core/oracle/long_intervals.hpp"
#include "core/paper/paper.hpp"
#include "core/solve.hpp"
#include "tests/support/attempt.hpp"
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

/// Without capacities, each is 1.
System by_definition(const Hypergraph& graph, const Lists<Interval>& intervals,
                     const std::vector<std::uint32_t>& capacities = {}) {
  return {graph, custom_system([&intervals, capacities](VertexId vertex, EdgeSpan edges) {
            for (const EdgeId arriving : edges) {
              for (const Interval arrival : intervals[arriving]) {
                const auto is_present = [&](EdgeId edge) {
                  return std::ranges::any_of(intervals[edge], [&](Interval time) {
                    return time.start <= arrival.start && arrival.start < time.end;
                  });
                };
                if (std::ranges::count_if(edges, is_present) >
                    (capacities.empty() ? 1 : capacities[vertex]))
                  return false;
              }
            }
            return true;
          })};
}

TEST(Timed, EveryFormAgreesWithTheDefinition) {
  for (unsigned seed = 0; seed < 2400; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Hypergraph graph = random_hypergraph(random, Shape::multigraph, 10, 1 + seed % 2 * 6);
    const unsigned most_each = 1 + seed % 3;
    const bool holds_several = seed % 4 > 1;
    const auto intervals =
        random_intervals(random, graph.edge_count(), most_each, holds_several ? 6 : 14);
    std::vector<std::uint32_t> capacities(graph.vertex_count(), 1);
    for (auto& capacity : capacities) capacity = holds_several ? (1 + random.below(7)) / 2 : 1;
    const System system(graph, timed_capacity_system(graph, intervals, capacities));
    const System defined = by_definition(graph, intervals, capacities);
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
    const bool is_exact = most_each == 1 && (capacities[0] < 2 || graph.has_unit_weights());
    EXPECT_TRUE(!is_exact || bound == graph.weight_of(chosen));

    Options options;
    for (const Algorithm algorithm : {Algorithm::maximal, Algorithm::ordered, Algorithm::decom,
                                      Algorithm::exact, Algorithm::automatic}) {
      options.algorithm = algorithm;
      const Result result = solve(system, options);
      EXPECT_TRUE(defined.independent(result.edges));
      EXPECT_GE(result.upper_bound, optimum);  // for `maximal` it rests on k
      EXPECT_TRUE(!result.guarantee || result.guarantee->ratio * result.value >= optimum - 1e-9);
      EXPECT_TRUE(result.optimal() || detail::is_from_paper(algorithm));
    }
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

TEST(Timed, TrackerCountsTheEdgesAtEachTime) {
  constexpr EdgeId kStarEdges = 300;
  Lists<VertexId> ends;
  for (EdgeId edge = 0; edge < kStarEdges; ++edge) ends.add({0, edge + 1});
  const Hypergraph graph(kStarEdges + 1, ends);
  for (const std::uint32_t capacity : {1, 2, 5}) {
    Random random(capacity);
    const auto intervals = random_intervals(random, kStarEdges, 3, 100);
    std::vector<std::uint32_t> capacities(graph.vertex_count(), 3);
    capacities[0] = capacity;
    const System system(graph, timed_capacity_system(graph, intervals, capacities));
    const System defined = by_definition(graph, intervals, capacities);
    detail::Selection selection(system);
    for (unsigned step = 0; step < 1000; ++step) {
      const EdgeId edge = random.below(kStarEdges);
      if (selection.contains(edge)) {
        selection.remove(edge);
        continue;
      }
      std::vector<EdgeId> with_it(selection.chosen_at(0).begin(), selection.chosen_at(0).end());
      with_it.push_back(edge);
      ASSERT_EQ(selection.can_add(edge), defined.independent(with_it));
      if (selection.can_add(edge)) {
        selection.add(edge);
        continue;
      }
      std::vector<EdgeId> crowd;
      selection.blockers_at(0, edge, crowd);
      crowd.push_back(edge);
      EXPECT_EQ(crowd.size(), capacity + 1);
      EXPECT_FALSE(defined.independent(crowd));
    }
  }
}

TEST(Timed, PricingLongIntervalsGivesATrueBoundHoweverFewAreListed) {
  std::array<unsigned, 2> proved{};
  for (unsigned seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Hypergraph graph =
        random_hypergraph(random, seed % 2 == 0 ? Shape::multigraph : Shape::hypergraph, 12,
                          std::array<Weight, 3>{1, 9, kNearTheLimit}[seed % 3]);
    const auto intervals = random_intervals(random, graph.edge_count(), 1 + seed % 7 / 5, 9);
    std::vector<std::uint32_t> capacities(graph.vertex_count(), 1);
    for (auto& capacity : capacities) capacity = seed % 5 == 0 ? random.below(3) : 1;
    const bool lists_all = seed % 4 == 0;
    const auto solver = [&](const System& system, auto&... rest) {
      solve_long_intervals(system, lists_all ? 1000 : seed % 12, rest...);
    };
    detail::Stop never;
    const Attempt made =
        attempt(solver, System(graph, timed_capacity_system(graph, intervals, capacities)), never);
    const System defined = by_definition(graph, intervals, capacities);
    const Weight optimum = brute_force_optimum(defined);
    expect_valid(defined, made, optimum);
    EXPECT_TRUE(!lists_all || made.value == optimum);
    proved[lists_all ? 1 : 0] += made.proved() ? 1 : 0;
  }
  EXPECT_GT(proved[0], 100);
  EXPECT_GT(proved[1], 150);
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
