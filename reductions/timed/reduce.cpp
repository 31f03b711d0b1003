// Rows are grouped by counting sort, so the cost is linear but for ordering each pair's own times.
#include <algorithm>
#include <limits>

#include "core/local/timed.hpp"
#include "core/support/prefetch.hpp"
#include "core/support/wide.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/pairs.hpp"
#include "reductions/model/values/weights.hpp"
#include "reductions/timed/timed.hpp"

namespace locis::detail {
namespace {

constexpr Weight kLightest = std::numeric_limits<Weight>::min();

/// The distinct pairs, each with its rows.
struct Pairs {
  Lists<VertexId> ends;
  Lists<std::uint32_t> rows;
};

struct Edges {
  Lists<VertexId> ends;
  Lists<Interval> intervals;
  std::vector<Weight> weights;
  std::vector<std::int64_t> times;
};

Pairs group_by_pair(const TimedProblem& network, Stop& stop) {
  Pairs pairs{{}, rows_by_pair(network.pairs, network.names.count(), stop)};
  std::vector<std::uint32_t> starts(std::size_t{pairs.rows.size()} + 1, 0);
  std::vector<VertexId> ends(2 * std::size_t{pairs.rows.size()});
  // A loop this plain lets the scattered reads overlap.
  for (std::uint32_t pair = 0; pair < pairs.rows.size(); ++pair) {
    stop.check(4);
    std::ranges::copy(network.pairs[pairs.rows[pair][0]], &ends[starts[pair]]);
    starts[pair + 1] = 2 * (pair + 1);
  }
  pairs.ends = {std::move(starts), std::move(ends)};
  return pairs;
}

/// For each pair, the labels at which it is present, as ascending intervals with gaps between.
Lists<Interval> presence_of(const Lists<std::uint32_t>& rows, const TimedProblem& network,
                            Stop& stop) {
  // One pass of its own, so that the scattered reads overlap.
  std::vector<Interval> intervals;
  intervals.reserve(rows.entries().size());
  for (const std::uint32_t row : rows.entries()) {
    stop.check(4);
    intervals.push_back(network.labels_of(row));
  }
  const auto earlier = [&](const Interval& a, const Interval& b) {
    stop.check();
    return a.start < b.start;
  };
  std::vector<std::uint32_t> starts{0};
  starts.reserve(std::size_t{rows.size()} + 1);
  std::uint32_t kept = 0;
  for (std::uint32_t pair = 0; pair < rows.size(); ++pair) {
    const std::span<Interval> own(&intervals[rows.start(pair)], rows[pair].size());
    stop.check(own.size());
    if (!std::ranges::is_sorted(own, earlier)) std::ranges::sort(own, earlier);
    for (const Interval next : own) {
      if (kept > starts.back() && next.start <= intervals[kept - 1].end) {
        intervals[kept - 1].end = std::max(intervals[kept - 1].end, next.end);
      } else {
        intervals[kept++] = next;
      }
    }
    starts.push_back(kept);
  }
  intervals.resize(kept);
  return {std::move(starts), std::move(intervals)};
}

/// Past kMaxTotalWeight, which the graph refuses, the number no longer matters.
Weight label_count(std::span<const Interval> intervals) {
  Wide count = 0;
  for (const Interval& interval : intervals) count += Wide{interval.end} - interval.start;
  return static_cast<Weight>(std::min<Wide>(count, kMaxTotalWeight + 1));
}

Edges pair_edges(Pairs pairs, const TimedProblem& network, Stop& stop) {
  Edges edges{std::move(pairs.ends), presence_of(pairs.rows, network, stop), {}, {}};
  if (network.weights.empty() && !network.rules.weigh_by_labels) return edges;
  for (std::uint32_t pair = 0; pair < pairs.rows.size(); ++pair) {
    stop.check(pairs.rows[pair].size());
    Weight weight = kLightest;
    if (network.rules.weigh_by_labels) {
      weight = label_count(edges.intervals[pair]);
    } else {
      for (const std::uint32_t row : pairs.rows[pair]) {
        weight = std::max(weight, network.weights[row]);
      }
    }
    edges.weights.push_back(weight);
  }
  return edges;
}

std::size_t count_label_edges(const Lists<Interval>& presence, const TimedRules& rules,
                              const Source& source) {
  Wide count = 0;
  for (const Interval& interval : presence.entries()) {
    count += std::max<Wide>(0, Wide{interval.end} - interval.start - rules.presence + 1);
  }
  const std::uint64_t limit = source.reading().limits.expanded_edges;
  if (count > limit) {
    source.fail_at(0, "--delta or --gamma would make " + to_text({count, 0}) +
                          " edges, past the limit of " + std::to_string(limit) +
                          "; give a coarser --resolution");
  }
  return static_cast<std::size_t>(count);
}

/// Each edge from `first` on weighs as the heaviest of the rows that hold its first label.
void weigh_label_edges(std::span<const std::uint32_t> rows, std::size_t first,
                       const TimedProblem& network, Edges& edges, Stop& stop) {
  edges.weights.resize(edges.times.size(), kLightest);
  const auto own = edges.times.begin() + static_cast<std::ptrdiff_t>(first);
  for (const std::uint32_t row : rows) {
    const Interval labels = network.labels_of(row);
    std::size_t edge = std::lower_bound(own, edges.times.end(), labels.start) - edges.times.begin();
    for (; edge < edges.times.size() && edges.times[edge] < labels.end; ++edge) {
      stop.check();
      edges.weights[edge] = std::max(edges.weights[edge], network.weights[row]);
    }
  }
}

Edges label_edges(const Pairs& pairs, const TimedProblem& network, const Source& source) {
  Stop& stop = source.reading().stop;
  const TimedRules& rules = network.rules;
  const Lists<Interval> presence = presence_of(pairs.rows, network, stop);
  const std::size_t count = count_label_edges(presence, rules, source);
  Edges edges;
  edges.ends.reserve(count, 2 * count);
  edges.intervals.reserve(count, count);
  edges.times.reserve(count);
  for (std::uint32_t pair = 0; pair < presence.size(); ++pair) {
    const std::size_t first = edges.times.size();
    for (const Interval& interval : presence[pair]) {
      for (std::int64_t time = interval.start; time + rules.presence <= interval.end; ++time) {
        stop.check(4);
        edges.ends.add(pairs.ends[pair]);
        edges.intervals.add({Interval{time, time + rules.hold}});
        edges.times.push_back(time);
      }
    }
    if (!network.weights.empty()) weigh_label_edges(pairs.rows[pair], first, network, edges, stop);
  }
  if (rules.weigh_by_labels) edges.weights.assign(count, rules.hold);
  return edges;
}

Lists<Interval> lengthened(const Lists<Interval>& intervals, std::int64_t gap) {
  Lists<Interval> longer;
  for (std::uint32_t edge = 0; edge < intervals.size(); ++edge) {
    for (const Interval& interval : intervals[edge])
      longer.push({interval.start, interval.end + gap});
    longer.close();
  }
  return longer;
}

Hypergraph graph_of(Edges& edges, VertexId vertex_count, const Source& source) {
  Wide total = 0;
  for (const Weight weight : edges.weights) total += weight;
  if (total > kMaxTotalWeight)
    source.fail_at(0, "the labels add up to more than 2^61; give a coarser --resolution");
  return {vertex_count, std::move(edges.ends), std::move(edges.weights)};
}

/// The local system asks for the edges of one vertex after another. Loading those that come next
/// early only saves time; any order gets the right intervals.
IntervalsAt intervals_with_lookahead(const Hypergraph& graph, const Lists<Interval>& intervals) {
  return [&intervals, &order = graph.all_edges_at().entries(), asked = std::size_t{0}](
             VertexId, EdgeId edge) mutable {
    prefetch_lists(intervals, order, asked++);
    return intervals[edge];
  };
}

}  // namespace

TimedSystem reduce(const TimedProblem& network, const Source& source) {
  Stop& stop = source.reading().stop;
  Edges edges = network.rules.hold == 0
                    ? pair_edges(group_by_pair(network, stop), network, stop)
                    : label_edges(group_by_pair(network, stop), network, source);
  if (network.gap > 0) edges.intervals = lengthened(edges.intervals, network.gap);
  std::vector<Weight> given = lift_negative_weights(edges.weights);
  Hypergraph graph = graph_of(edges, network.names.count(), source);
  LocalSystemPtr local = timed_system(graph, intervals_with_lookahead(graph, edges.intervals),
                                      network.capacities, stop);
  return {System(std::move(graph), std::move(local)), std::move(edges.times), std::move(given)};
}

}  // namespace locis::detail
