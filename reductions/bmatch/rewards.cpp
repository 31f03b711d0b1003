// The rewarded instance of a graph, in which each vertex's own capacity is its tally. Each spare
// edge leads to a vertex of its own, so the instance is a b-matching again.
#include <algorithm>
#include <functional>
#include <numeric>

#include "core/support/lists.hpp"
#include "reductions/bmatch/bmatch.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/model/values/weights.hpp"

namespace locis::detail {
namespace {

Lists<std::uint32_t> rows_at_vertices(const GraphProblem& problem, Stop& stop) {
  return group<std::uint32_t>(problem.names.count(), [&](const auto& emit) {
    for (std::uint32_t row = 0; row < problem.pairs.size(); ++row) {
      stop.check(4);
      for (const VertexId end : problem.pairs[row]) emit(end, row);
    }
  });
}

/// Each row counts, also one that repeats a pair. Stored proofs hold the rewards that follow from
/// this, so it must not change.
Reach reach_of_rows(const GraphProblem& problem, const Lists<std::uint32_t>& rows_at, Stop& stop) {
  Reach reach;
  std::vector<Weight> gains;
  for (VertexId vertex = 0; vertex < rows_at.size(); ++vertex) {
    stop.check(8 * rows_at[vertex].size());
    const std::uint32_t most = reach.edges_at.emplace_back(
        std::min<std::size_t>(problem.capacities[vertex], rows_at[vertex].size()));
    for (const int sign : {1, -1}) {
      gains.clear();
      for (const std::uint32_t row : rows_at[vertex]) {
        if (sign * problem.gain(row) > 0) gains.push_back(sign * problem.gain(row));
      }
      const auto end = gains.begin() + std::min<std::ptrdiff_t>(std::ssize(gains), most);
      std::ranges::nth_element(gains, end, std::greater());
      (sign > 0 ? reach.gain : reach.loss) += std::accumulate(gains.begin(), end, Wide{0});
    }
  }
  reach.gain /= 2;
  reach.loss /= 2;
  return reach;
}

/// About how many times the smallest reward all edges of the rewarded instance earn together.
Wide count_rewards(const GraphProblem& problem, const DemandSizes& sizes,
                   const Lists<std::uint32_t>& rows_at, const Reach& reach) {
  const auto rows = static_cast<Wide>(problem.pairs.size());
  Wide of_minimums = Wide{kRewardsForRequired} * sizes.required;
  Wide of_fairness = 0;
  Wide served = 0;
  for (VertexId vertex = 0; vertex < rows_at.size(); ++vertex) {
    const std::uint32_t places = reach.edges_at[vertex];
    const auto rewards = [&](std::uint32_t count) -> Wide {
      return count == 0 ? 0 : rows_at[vertex].size() + places - std::min(count, places);
    };
    of_minimums += rewards(sizes.minimums.empty() ? 0 : sizes.minimums[vertex]);
    of_fairness += rewards(sizes.fair);
    served += std::min(places, sizes.fair);
  }
  const Wide of_edges = sizes.wants_most_edges ? rows : 0;
  if (of_minimums + of_fairness + of_edges + sizes.planned == 0) return 0;
  const Wide above_edges = sizes.wants_most_edges && sizes.fair > 0 ? rows + 1 : 1;
  const Wide count =
      std::min<Wide>(kMaxTotalWeight, (of_minimums * (served + 1) + of_fairness)) * above_edges;
  return std::min<Wide>(kMaxTotalWeight, count + of_edges + rows_at.size()) * (sizes.planned + 1) +
         sizes.planned;
}

}  // namespace

void make_room_for_rewards(GraphProblem& problem, const DemandSizes& sizes, const Source& source) {
  Stop& stop = source.reading().stop;
  const Lists<std::uint32_t> rows_at = rows_at_vertices(problem, stop);
  const auto weights_fit = [&] {
    Wide total = 0;
    for (std::uint32_t row = 0; row < problem.pairs.size(); ++row)
      total += std::abs(problem.weight(row));
    if (total > kMaxTotalWeight) return false;
    const Reach reach = reach_of_rows(problem, rows_at, stop);
    return count_rewards(problem, sizes, rows_at, reach) <=
           (kMaxTotalWeight - total) / (reach.gain + reach.loss + 1);
  };
  if (weights_fit() || problem.weights.empty()) return;
  DecimalColumn weights;
  for (const Weight weight : problem.weights) {
    stop.check(20);
    weights.push(problem.weight_scale.exact(weight).reduced());
  }
  const auto fit = [&](const std::vector<Weight>& units) {
    problem.weights = units;
    if (weights_fit()) return true;
    if (std::ranges::all_of(units, std::logical_not()))
      source.fail_at(0, "the graph is too large for an assignment");
    return false;
  };
  ScaledWeights scaled = scale_weights(weights, source, {.fit = fit});
  problem.weights = std::move(scaled.units);
  problem.weight_scale = scaled.scale;
}

Reach GraphInstance::reach(Stop& stop) const {
  return reach_of_rows(problem_, rows_at_vertices(problem_, stop), stop);
}

/// All its vertices are on one side, so their names show the side that they had.
std::unique_ptr<SystemInstance> GraphInstance::with_rewards(const RewardPlan& plan,
                                                            Stop& stop) const {
  const Hypergraph& graph = system().graph();
  GraphProblem rewarded;
  rewarded.weights = plan.weights;
  rewarded.weight_scale.places = plan.places;
  rewarded.capacities = plan.reach.edges_at;
  rewarded.per_class = problem_.per_class;
  rewarded.classes = reduced_.classes;
  rewarded.class_names = problem_.class_names;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    stop.check(4);
    rewarded.pairs.push_back({graph.ends(edge)[0], graph.ends(edge)[1]});
  }
  NameTable& names = rewarded.names.first;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    stop.check(40);
    names.add((is_on_second_side(vertex) ? "2:" : "1:") + vertex_name(vertex));
  }
  for (const Tally& tally : plan.tallies) {
    const VertexId vertex = tally.vertex.value();
    for (std::size_t spare = 0; spare < tally.spare_weights.size(); ++spare) {
      stop.check(40);
      const VertexId own =
          names.add(numbered("spare ", spare + 1).append(" of ").append(names[vertex]));
      rewarded.capacities.push_back(1);
      rewarded.pairs.push_back({own, vertex});  // a class counts at the first end
      rewarded.weights.push_back(tally.spare_weights[spare]);
      if (rewarded.per_class) rewarded.classes.push_back(0);
    }
  }
  const std::vector<std::uint32_t> rows =
      all_below(static_cast<std::uint32_t>(rewarded.pairs.size()));
  return std::make_unique<GraphInstance>(std::move(rewarded), rows, stop);
}

}  // namespace locis::detail
