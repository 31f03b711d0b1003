// Checks a timed matching from its names and the table's rows, with nothing of the reduction.
#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>
#include <tuple>

#include "core/support/lists.hpp"
#include "core/support/prefetch.hpp"
#include "core/support/wide.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/overlap.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/timed/timed.hpp"

namespace locis::detail {
namespace {

using Pair = std::array<VertexId, 2>;

class Check {
 public:
  Check(const TimedProblem& network, const Solution& solution)
      : network_(network),
        solution_(solution),
        weights_(network.weights.empty() ? 0 : size(), std::numeric_limits<Weight>::min()) {
    pairs_.reserve(size());
    for (std::uint32_t edge = 0; edge < size(); ++edge) pairs_.push_back(look_up(edge));
    find_held_labels();
  }

  Lists<Interval> take_held() { return std::move(held_); }

  /// It lengthens the held labels by the gap.
  void check_vertices() {
    held_ = with_gap(std::move(held_), network_.gap);
    const Lists<std::uint32_t> chosen_at =
        group<std::uint32_t>(network_.names.count(), [&](const auto& emit) {
          for (std::uint32_t edge = 0; edge < size(); ++edge) {
            for (const VertexId end : pairs_[edge]) emit(end, edge);
          }
        });
    std::vector<Use> uses;
    std::size_t visited = 0;
    for (VertexId vertex = 0; vertex < chosen_at.size(); ++vertex) {
      uses.clear();
      for (const std::uint32_t edge : chosen_at[vertex]) {
        prefetch_lists(held_, chosen_at.entries(), visited++);
        for (const Interval& labels : held_[edge]) uses.push_back({labels, edge});
      }
      check_uses(vertex, uses);
    }
  }

  /// Before `check_vertices`, which rejects the repeats that could make this sum too large.
  Weight weight() const {
    if (!network_.rules.weigh_by_labels) {
      return network_.weights.empty()
                 ? size()
                 : static_cast<Weight>(std::accumulate(weights_.begin(), weights_.end(), Wide{0}));
    }
    Wide total = 0;
    for (const Interval& labels : held_.entries()) total += Wide{labels.end} - labels.start;
    return capped_bound(total);
  }

 private:
  struct Use {
    Interval labels;
    std::uint32_t edge;
  };
  /// A chosen edge or a row, filed under its lower end.
  struct Filed {
    VertexId other;
    std::uint32_t index;
  };

  std::uint32_t size() const { return static_cast<std::uint32_t>(solution_.size()); }

  std::string describe(std::uint32_t edge) const { return describe_edge(solution_, edge); }

  Pair look_up(std::uint32_t edge) const {
    if (solution_.time(edge).has_value() != (network_.rules.hold > 0)) {
      throw Violation(describe(edge) + (network_.rules.hold > 0
                                            ? " has no time, which --delta and --gamma need"
                                            : " has a time, but there is no --delta or --gamma"));
    }
    if (solution_.end_count(edge) != 2) reject_unknown(solution_, edge);
    const auto u = network_.names.find(solution_.end(edge, 0), false);
    const auto v = network_.names.find(solution_.end(edge, 1), true);
    if (!u || !v) reject_unknown(solution_, edge);
    return {std::min(*u, *v), std::max(*u, *v)};
  }

  Lists<Filed> by_lower_end(const std::vector<Pair>& pairs) const {
    return group<Filed>(network_.names.count(), [&](const auto& emit) {
      for (std::uint32_t index = 0; index < pairs.size(); ++index) {
        emit(pairs[index][0], {pairs[index][1], index});
      }
    });
  }

  /// The first chosen edge of a pair is its leader, and gets the pair's rows.
  Lists<std::uint32_t> rows_of_leaders(std::vector<std::uint32_t>& leader) const {
    constexpr std::uint32_t kNone = ~0U;
    const Lists<Filed> chosen = by_lower_end(pairs_);
    const Lists<Filed> rows = by_lower_end(network_.pairs);
    std::vector<std::uint32_t> leader_with(network_.names.count(), kNone);
    leader.resize(size());
    return group<std::uint32_t>(size(), [&](const auto& emit) {
      for (VertexId vertex = 0; vertex < chosen.size(); ++vertex) {
        for (const Filed& edge : chosen[vertex]) {
          leader[edge.index] = leader_with[edge.other] =
              std::min(leader_with[edge.other], edge.index);
        }
        for (const Filed& row : rows[vertex]) {
          if (leader_with[row.other] != kNone) emit(leader_with[row.other], row.index);
        }
        for (const Filed& edge : chosen[vertex]) leader_with[edge.other] = kNone;
      }
    });
  }

  Lists<Interval> unions_of(const Lists<std::uint32_t>& rows) const {
    std::vector<Interval> all(rows.entries().size());
    std::ranges::transform(rows.entries(), all.begin(),
                           [&](auto row) { return network_.labels_of(row); });
    std::vector<std::uint32_t> starts(std::size_t{rows.size()} + 1, 0);
    std::uint32_t runs = 0;
    for (std::uint32_t list = 0; list < rows.size(); ++list) {
      const auto own = std::span(all).subspan(rows.start(list), rows[list].size());
      if (own.size() > 1) std::ranges::sort(own, {}, &Interval::start);
      for (std::size_t next = 0; next < own.size();) {
        Interval run = own[next];
        for (; next < own.size() && own[next].start <= run.end; ++next) {
          run.end = std::max(run.end, own[next].end);
        }
        all[runs++] = run;
      }
      starts[list + 1] = runs;
    }
    all.resize(runs);
    return {std::move(starts), std::move(all)};
  }

  void find_held_labels() {
    std::vector<std::uint32_t> leader;
    const Lists<std::uint32_t> rows = rows_of_leaders(leader);
    Lists<Interval> present = unions_of(rows);
    for (std::uint32_t edge = 0; edge < size(); ++edge) {
      if (present[leader[edge]].empty()) reject_unknown(solution_, edge);
      if (network_.rules.hold > 0) {
        hold_from_time(edge, present[leader[edge]]);
      } else if (leader[edge] != edge) {
        reject_repeat(solution_, edge);
      }
    }
    if (network_.rules.hold == 0) held_ = std::move(present);
    if (network_.rules.hold > 0) check_times_differ(leader);
    if (!weights_.empty()) find_weights(rows, leader);
  }

  void hold_from_time(std::uint32_t edge, std::span<const Interval> present) {
    const std::int64_t time = *solution_.time(edge);
    const auto run = std::ranges::upper_bound(present, time, {}, &Interval::end);
    if (run == present.end() || run->start > time ||
        Wide{time} + network_.rules.presence > run->end) {
      reject_unknown(solution_, edge);
    }
    held_.add({Interval{time, time + network_.rules.hold}});
  }

  /// An edge weighs as the heaviest row of its pair; with a time, of the rows that hold it.
  void find_weights(const Lists<std::uint32_t>& rows, const std::vector<std::uint32_t>& leader) {
    const Lists<std::uint32_t> led = group<std::uint32_t>(size(), [&](const auto& emit) {
      for (std::uint32_t edge = 0; edge < size(); ++edge) emit(leader[edge], edge);
    });
    const auto time_of = [&](std::uint32_t edge) { return held_[edge][0].start; };
    std::vector<std::uint32_t> edges;
    for (std::uint32_t pair = 0; pair < size(); ++pair) {
      edges.assign(led[pair].begin(), led[pair].end());
      std::ranges::sort(edges, {}, time_of);
      for (const std::uint32_t row : rows[pair]) {
        const Interval labels = network_.rules.hold > 0 ? network_.labels_of(row) : held_[pair][0];
        auto edge = std::ranges::lower_bound(edges, labels.start, {}, time_of);
        for (; edge != edges.end() && time_of(*edge) < labels.end; ++edge) {
          weights_[*edge] = std::max(weights_[*edge], network_.weights[row]);
        }
      }
    }
  }

  void check_uses(VertexId vertex, std::vector<Use>& uses) const {
    std::ranges::sort(uses, {}, [](const Use& use) { return use.labels.start; });
    const auto end_of = [](const Use& use) { return use.labels.end; };
    // A heap of those that have not ended, with the first to end on top.
    auto open_end = uses.begin();
    for (const Use use : uses) {
      while (open_end != uses.begin() && uses.front().labels.end <= use.labels.start) {
        std::ranges::pop_heap(uses.begin(), open_end--, std::greater(), end_of);
      }
      *open_end++ = use;
      if (open_end - uses.begin() > network_.capacities[vertex])
        reject_crowd(vertex, uses.front(), use);
      std::ranges::push_heap(uses.begin(), open_end, std::greater(), end_of);
    }
  }

  [[noreturn]] void reject_crowd(VertexId vertex, const Use& earlier, const Use& last) const {
    const std::uint32_t capacity = network_.capacities[vertex];
    const std::string label = " the time label " + std::to_string(last.labels.start) +
                              (network_.gap > 0 ? ", if the gap counts" : "");
    throw Violation("at vertex " + in_quotes(network_.names[vertex]) + ", the " +
                    (capacity == 1 ? "edges " + describe(earlier.edge) + " and " +
                                         describe(last.edge) + " share" + label
                                   : "edge " + describe(last.edge) + " passes the capacity of " +
                                         std::to_string(capacity) + " at" + label));
  }

  /// With a capacity above 1, no overlap would show a repeat.
  void check_times_differ(const std::vector<std::uint32_t>& leader) const {
    std::vector<std::tuple<std::uint32_t, std::int64_t, std::uint32_t>> chosen;
    for (std::uint32_t edge = 0; edge < size(); ++edge) {
      const auto holds_several = [&](VertexId end) { return network_.capacities[end] > 1; };
      if (std::ranges::all_of(pairs_[edge], holds_several))
        chosen.emplace_back(leader[edge], *solution_.time(edge), edge);
    }
    std::ranges::sort(chosen);
    for (std::size_t next = 1; next < chosen.size(); ++next) {
      const auto [pair, time, edge] = chosen[next];
      if (pair == std::get<0>(chosen[next - 1]) && time == std::get<1>(chosen[next - 1]))
        reject_repeat(solution_, edge);
    }
  }

  const TimedProblem& network_;
  const Solution& solution_;
  std::vector<Pair> pairs_;
  Lists<Interval> held_;
  std::vector<Weight> weights_;  // empty without a weight column
};

}  // namespace

Weight verify(const TimedProblem& network, const Solution& solution) {
  Check check(network, solution);
  const Weight weight = check.weight();
  check.check_vertices();
  return weight;
}

Lists<Interval> held_labels(const TimedProblem& network, const Solution& solution) {
  return Check(network, solution).take_held();
}

RankLimit TimedInstance::rank_limit() const {
  const Solution every_edge = lift(all_below(system().graph().edge_count()));
  return [this, held = with_gap(held_labels(problem_, every_edge), problem_.gap)](VertexId vertex,
                                                                                  EdgeSpan edges) {
    if (edges.size() == 2 && problem_.capacities[vertex] == 1)
      return share_a_moment(held[edges[0]], held[edges[1]]) ? 1U : 2U;
    Lists<Interval> times;
    for (const EdgeId edge : edges) times.add(held[edge]);
    return most_within_capacity(times, problem_.capacities[vertex]);
  };
}

}  // namespace locis::detail
