// The reduction of an assignment to the heaviest b-matching.
//
// A vertex with the minimum a and the capacity b rewards each of its edges, and gets b - a further
// edges to vertices of their own, which earn the reward alone. The vertex therefore collects its
// full reward only when it meets its minimum. A required edge is rewarded too, and every edge if
// the most are wanted. An augmenting trail takes no edge from any vertex, so these aims never stand
// in each other's way.
#include <algorithm>
#include <functional>
#include <numeric>

#include "core/support/lists.hpp"
#include "reductions/bmatch/assignment.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/model/values/weights.hpp"

namespace locis::detail {
namespace {

/// To make room for it, two edges may have to go, each with two rewards.
constexpr Weight kRewardsForRequired = 4;

bool lists(const EndPairs& pairs, const std::array<VertexId, 2>& pair) {
  return std::ranges::binary_search(pairs, ascending(pair));
}

/// What the reduction adds to a problem, in rewards.
class RewardCounts {
 public:
  RewardCounts(const GraphProblem& problem, Stop& stop)
      : problem_(problem),
        stop_(stop),
        rows_at_(group<std::uint32_t>(problem.names.count(), [&](const auto& emit) {
          for (std::uint32_t row = 0; row < problem.pairs.size(); ++row) {
            stop.check(4);
            for (const VertexId end : problem.pairs[row]) emit(end, row);
          }
        })) {}

  /// A larger one would be just as far out of reach.
  std::uint32_t minimum(VertexId vertex) const {
    return problem_.minimums.empty() ? 0 : std::min(problem_.minimums[vertex], degree(vertex) + 1);
  }
  std::uint32_t capacity(VertexId vertex) const {
    return std::max(minimum(vertex), std::min(problem_.capacities[vertex], degree(vertex)));
  }
  std::uint32_t spare_edges(VertexId vertex) const {
    return minimum(vertex) == 0 ? 0 : capacity(vertex) - minimum(vertex);
  }
  Weight of_row(std::uint32_t row) const {
    const auto& pair = problem_.pairs[row];
    return std::ranges::count_if(pair, [&](VertexId end) { return minimum(end) > 0; }) +
           (problem_.wants_most_edges ? 1 : 0) +
           (lists(problem_.required, pair) ? kRewardsForRequired : 0);
  }

  /// No solution has more of the positive gains; with `sign` -1, of the losses.
  Wide most_of_gains(int sign) const {
    Wide at_both_ends = 0;
    std::vector<Weight> gains;
    for (VertexId vertex = 0; vertex < rows_at_.size(); ++vertex) {
      stop_.check(4 * std::size_t{degree(vertex)});
      gains.clear();
      for (const std::uint32_t row : rows_at_[vertex]) {
        if (sign * problem_.gain(row) > 0) gains.push_back(sign * problem_.gain(row));
      }
      const auto end =
          gains.begin() + std::min<std::ptrdiff_t>(std::ssize(gains), capacity(vertex));
      std::ranges::nth_element(gains, end, std::greater());
      at_both_ends = std::accumulate(gains.begin(), end, at_both_ends);
    }
    return at_both_ends / 2;
  }

  /// Whether the weights of the rewarded instance are within the limit.
  bool fit() const {
    Wide rewards = 0;
    Wide sizes = 0;
    for (VertexId vertex = 0; vertex < rows_at_.size(); ++vertex)
      rewards += spare_edges(vertex) + 1;
    for (std::uint32_t row = 0; row < problem_.pairs.size(); ++row) {
      rewards += of_row(row);
      sizes += std::abs(problem_.weight(row));
    }
    if (sizes > kMaxTotalWeight) return false;
    const bool has_rewards =
        !problem_.minimums.empty() || !problem_.required.empty() || problem_.wants_most_edges;
    return !has_rewards ||
           sizes + rewards * (most_of_gains(1) + most_of_gains(-1) + 1) <= kMaxTotalWeight;
  }

 private:
  std::uint32_t degree(VertexId vertex) const {
    return static_cast<std::uint32_t>(rows_at_[vertex].size());
  }

  const GraphProblem& problem_;
  Stop& stop_;
  Lists<std::uint32_t> rows_at_;
};

/// All its vertices are on one side, so their names show the side that they had.
GraphProblem rewarded_problem(const GraphProblem& problem, const RewardCounts& counts,
                              Weight reward, Stop& stop) {
  GraphProblem rewarded;
  rewarded.pairs = problem.pairs;
  rewarded.weight_scale.places = problem.weight_scale.places;
  rewarded.per_class = problem.per_class;
  rewarded.classes = problem.classes;
  rewarded.class_names = problem.class_names;
  for (std::uint32_t row = 0; row < problem.pairs.size(); ++row) {
    stop.check(4);
    const bool is_forbidden = lists(problem.forbidden, problem.pairs[row]);
    rewarded.weights.push_back(is_forbidden ? -1 : problem.gain(row) + reward * counts.of_row(row));
  }
  NameTable& names = rewarded.names.first;
  for (VertexId vertex = 0; vertex < problem.names.count(); ++vertex) {
    stop.check(40);
    names.add(std::string(problem.names.is_on_second_side(vertex) ? "2:" : "1:")
                  .append(problem.names[vertex]));
    rewarded.capacities.push_back(counts.capacity(vertex));
  }
  for (VertexId vertex = 0; vertex < problem.names.count(); ++vertex) {
    for (std::uint32_t spare = 1; spare <= counts.spare_edges(vertex); ++spare) {
      stop.check(40);
      const VertexId own =
          names.add(numbered("spare ", spare).append(" of ").append(names[vertex]));
      rewarded.capacities.push_back(1);
      rewarded.pairs.push_back({own, vertex});  // a class counts at the first end
      rewarded.weights.push_back(reward);
      if (problem.per_class) rewarded.classes.push_back(0);
    }
  }
  return rewarded;
}

}  // namespace

void make_room_for_rewards(GraphProblem& problem, const Source& source) {
  const RewardCounts counts(problem, source.reading().stop);
  if (counts.fit()) return;
  DecimalColumn weights;
  for (const Weight weight : problem.weights) {
    source.reading().stop.check(20);
    weights.push(problem.weight_scale.exact(weight).reduced());
  }
  const auto fit = [&](const std::vector<Weight>& units) {
    problem.weights = units;
    if (counts.fit()) return true;
    if (std::ranges::all_of(units, std::logical_not()))
      source.fail_at(0, "the graph is too large for an assignment");
    return false;
  };
  ScaledWeights scaled = scale_weights(weights, source, {.fit = fit});
  problem.weights = std::move(scaled.units);
  problem.weight_scale = scaled.scale;
}

Demands reduce_demands(const GraphProblem& problem, std::vector<std::uint32_t> rows, Stop& stop) {
  const RewardCounts counts(problem, stop);
  Demands demands{.minimums = problem.minimums,
                  .minimizes = problem.minimizes,
                  .wants_most_edges = problem.wants_most_edges,
                  .most_gain = static_cast<Weight>(counts.most_of_gains(1)),
                  .most_loss = static_cast<Weight>(counts.most_of_gains(-1))};
  demands.minimums.resize(problem.names.count(), 0);
  for (EdgeId edge = 0; edge < rows.size(); ++edge) {
    if (lists(problem.required, problem.pairs[rows[edge]])) demands.required.push_back(edge);
    if (lists(problem.forbidden, problem.pairs[rows[edge]])) demands.forbidden.push_back(edge);
  }
  Weight rewards = kRewardsForRequired * std::ssize(demands.required);
  for (VertexId vertex = 0; vertex < problem.names.count(); ++vertex) {
    if (counts.minimum(vertex) > 0) rewards += counts.capacity(vertex);
  }
  demands.all_rewards = rewards * demands.reward();
  GraphProblem rewarded = rewarded_problem(problem, counts, demands.reward(), stop);
  for (auto row = static_cast<std::uint32_t>(problem.pairs.size()); row < rewarded.pairs.size();
       ++row)
    rows.push_back(row);
  demands.rewarded = std::make_unique<GraphInstance>(std::move(rewarded), rows, stop);
  return demands;
}

}  // namespace locis::detail
