#include "reductions/demands/rewards.hpp"

#include <algorithm>
#include <numeric>

namespace locis::detail {
namespace {

Reach reach_of(const SystemInstance& base, const Aims& aims, Stop& stop) {
  if (const CapacityGraph* const graph = base.as_capacity_graph()) return graph->reach(stop);
  const Hypergraph& graph = base.system().graph();
  const PairForm* const form = base.pair_form();
  Reach reach;
  const auto add_one_of = [&](EdgeId first, EdgeId end) {
    Weight gain = 0;
    Weight loss = 0;
    stop.check(end - first);
    for (EdgeId edge = first; edge < end; ++edge) {
      gain = std::max(gain, aims.oriented(base.input_weight(edge)));
      loss = std::max(loss, -aims.oriented(base.input_weight(edge)));
    }
    reach.gain += gain;
    reach.loss += loss;
  };
  if (form != nullptr) {
    for (std::uint32_t pair = 0; pair < form->pair_count(); ++pair)
      add_one_of(form->first_edges[pair], form->first_edges[pair + 1]);
    reach.edges_at = form->most_meetings;
    return reach;
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) add_one_of(edge, edge + 1);
  // A tighter limit only saves spare edges, and takes as long to find as the input took to read.
  const RankLimit limit = aims.fair || !aims.minimums.empty() ? base.rank_limit() : nullptr;
  for (VertexId vertex = 0; vertex < base.named_vertex_count(); ++vertex) {
    const EdgeSpan edges = graph.edges_at(vertex);
    stop.check(1 + 20 * edges.size());
    reach.edges_at.push_back(limit && !edges.empty() ? limit(vertex, edges)
                                                     : static_cast<std::uint32_t>(edges.size()));
  }
  return reach;
}

/// Works out the rewards for one unit of weight, in wide integers, since they may not fit.
class Rewarding {
 public:
  Rewarding(const SystemInstance& base, std::optional<Weight> light_reward, Demands& demands,
            Stop& stop)
      : base_(base),
        light_reward_(light_reward),
        graph_(base.system().graph()),
        reach_(demands.reach),
        demands_(demands),
        stop_(stop) {}

  /// False if the weights would pass the core's limit.
  bool plan(std::vector<Weight>& weights) {
    if (!set_rewards()) return false;
    demands_.tallies.clear();
    std::vector<Wide> sums(graph_.edge_count());
    const Wide unit = demands_.unit;
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      stop_.check(4);
      const Wide gain = -floor_quotient(-Wide{demands_.oriented(base_.input_weight(edge))}, unit);
      sums[edge] = gain * demands_.parts + demands_.edge_reward;
    }
    for (const EdgeId edge : demands_.favoured) ++sums[edge];
    for (VertexId vertex = 0; vertex < reach_.edges_at.size(); ++vertex)
      reward_vertex(vertex, sums);
    const Lists<EdgeId>& required = demands_.required.edges;
    reward_groups(required, kRewardsForRequired * minimum_reward_, sums);
    for (std::uint32_t group = 0; group < required.size(); ++group) {
      if (required[group].empty()) demands_.is_plainly_unsatisfiable = true;
    }
    hard_rewards_ += Wide{kRewardsForRequired} * minimum_reward_ * required.size();
    if (demands_.plan) reward_groups(demands_.plan->edges, demands_.kept_reward, sums);
    for (const EdgeId edge : demands_.forbidden) sums[edge] = -1;
    Wide total = spare_total_;
    for (const Wide sum : sums) total += std::max<Wide>(sum, 0);
    if (total > kMaxTotalWeight || hard_rewards_ + spare_total_ > 2 * Wide{kMaxTotalWeight})
      return false;
    demands_.all_rewards = static_cast<Weight>(hard_rewards_ + spare_total_);
    weights.assign(sums.begin(), sums.end());
    return true;
  }

 private:
  bool set_rewards() {
    const Wide most_edges =
        std::min<Wide>(graph_.edge_count(),
                       std::accumulate(reach_.edges_at.begin(), reach_.edges_at.end(), Wide{0}));
    const Wide rounding = demands_.unit == 1 ? 0 : most_edges + 1;
    demands_.most_gain = static_cast<Weight>(reach_.gain / demands_.unit + rounding);
    demands_.most_loss = static_cast<Weight>(reach_.loss / demands_.unit);
    demands_.parts = 1 + static_cast<Weight>(std::min<Wide>(demands_.favoured.size(), most_edges));
    const Wide full_reward = Wide{demands_.most_gain} + demands_.most_loss + 1;
    Wide step = (light_reward_ ? *light_reward_ / demands_.unit + 1 : full_reward) * demands_.parts;
    bool fits = step <= 2 * Wide{kMaxTotalWeight};
    // Gives an aim its reward, and makes the next reward larger than `most_steps` of them.
    const auto next_reward = [&](bool is_asked, Wide most_steps) {
      fits = fits && (!is_asked || step <= kMaxTotalWeight / kRewardsForRequired);
      if (!is_asked || !fits) return Weight{0};
      return static_cast<Weight>(std::exchange(step, step * (most_steps + 1)));
    };
    Wide most_served = 0;
    for (const std::uint32_t edges : reach_.edges_at)
      most_served += std::min(edges, demands_.fair.value_or(0));
    // An augmenting trail of a graph takes no edge from any vertex. So the most edges and the
    // minimums never stand in each other's way there, and can share one reward.
    const bool shares_reward = base_.as_capacity_graph() != nullptr && !demands_.fair;
    demands_.kept_reward =
        next_reward(demands_.plan.has_value(), demands_.plan ? demands_.plan->edges.size() : 0);
    demands_.edge_reward = next_reward(demands_.wants_most_edges, shares_reward ? 0 : most_edges);
    demands_.served_reward = next_reward(demands_.fair.has_value(), most_served);
    minimum_reward_ = next_reward(demands_.may_be_unsatisfiable(), 0);
    return fits;
  }

  void reward_vertex(VertexId vertex, std::vector<Wide>& sums) {
    const std::uint32_t places = reach_.edges_at[vertex];
    // A larger minimum would be just as far out of reach.
    const std::uint32_t minimum = std::min(demands_.minimum(vertex), places + 1);
    const auto reward_at = [&](std::uint32_t count) {
      return (count <= minimum ? minimum_reward_ : 0) +
             (count <= demands_.fair.value_or(0) ? demands_.served_reward : 0);
    };
    const Weight first = reward_at(1);
    if (minimum > places) demands_.is_plainly_unsatisfiable = true;
    if (first == 0) return;
    stop_.check(graph_.edges_at(vertex).size());
    hard_rewards_ += Wide{minimum_reward_} * minimum;
    for (const EdgeId edge : graph_.edges_at(vertex)) sums[edge] += first;
    Tally tally{vertex, {}, places, {}};
    for (std::uint32_t count = places; count > 0 && reward_at(count) < first; --count)
      tally.spare_weights.push_back(first - reward_at(count));
    add_tally(std::move(tally));
  }

  void reward_groups(const Lists<EdgeId>& groups, Weight reward, std::vector<Wide>& sums) {
    for (std::uint32_t group = 0; group < groups.size(); ++group) {
      const EdgeSpan edges = groups[group];
      for (const EdgeId edge : edges) sums[edge] += reward;
      // The edges of one pair in a schedule exclude each other, and so need no tally.
      if (edges.size() < 2 || base_.pair_form() != nullptr) continue;
      add_tally({{},
                 {edges.begin(), edges.end()},
                 static_cast<std::uint32_t>(edges.size()),
                 std::vector(edges.size() - 1, reward)});
    }
  }

  void add_tally(Tally tally) {
    if (tally.spare_weights.empty()) return;
    spare_total_ =
        std::accumulate(tally.spare_weights.begin(), tally.spare_weights.end(), spare_total_);
    demands_.tallies.push_back(std::move(tally));
  }

  const SystemInstance& base_;
  std::optional<Weight> light_reward_;
  const Hypergraph& graph_;
  const Reach& reach_;
  Demands& demands_;
  Stop& stop_;
  Weight minimum_reward_ = 0;
  Wide hard_rewards_ = 0;
  Wide spare_total_ = 0;
};

Demands with_rewards(const SystemInstance& base, Demands demands,
                     std::optional<Weight> light_reward, Stop& stop) {
  const Reach& reach = demands.reach;
  RewardPlan plan{{}, base.weight_places(), demands.tallies, reach};
  while (!Rewarding(base, light_reward, demands, stop).plan(plan.weights)) {
    const Wide next_unit = Wide{10} * demands.unit;
    if (next_unit > reach.gain + reach.loss ||
        next_unit * (base.system().graph().edge_count() + 1) > kMaxTotalWeight)
      throw Error("the input is too large for so many demands at once; leave out --keep or --fair");
    demands.unit *= 10;
    --plan.places;
  }
  const CapacityGraph* const graph = base.as_capacity_graph();
  demands.rewarded =
      graph != nullptr ? graph->with_rewards(plan, stop) : with_tally_vertices(base, plan, stop);
  return demands;
}

}  // namespace

Demands reward(const SystemInstance& base, Aims aims, Stop& stop) {
  Reach reach = reach_of(base, aims, stop);
  return with_rewards(base, {std::move(aims), std::move(reach)}, {}, stop);
}

Demands reward_lightly(const SystemInstance& base, const Demands& full, Weight light_reward,
                       Stop& stop) {
  return with_rewards(base, {Aims(full), full.reach}, light_reward, stop);
}

}  // namespace locis::detail
