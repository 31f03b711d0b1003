// The reduction of demands to weights, for any instance whose answer is a set of edges.
//
// Order    The aims count in this order: minimums and required pairs, fairness, the most edges, the
//          edges of an earlier plan, and the weight. One step in an aim earns a reward that is
//          larger than all that the later aims can differ by.
// Edges    An edge that is required or planned simply carries its reward, and a forbidden edge
//          weighs nothing.
// Counts   A minimum a rewards only the first a edges of a vertex, and so does fairness. Suppose
//          that no solution has more than b edges there. Then every edge of the vertex gets the
//          reward, and so do b - a new spare edges, which share the b places with them. With d
//          edges, the vertex collects min(d, a) + (b - a) rewards.
#pragma once

#include <memory>
#include <vector>

#include "reductions/model/demands.hpp"

namespace locis::detail {

/// In a graph, two edges may have to make room for a required one, each with two rewards.
inline constexpr Weight kRewardsForRequired = 4;

/// The weights and the tallies of a rewarded instance.
struct RewardPlan {
  /// For each edge of the input. They may be negative.
  std::vector<Weight> weights;
  int places = 0;
  const std::vector<Tally>& tallies;
  const Reach& reach;
};

/// In such a graph, a vertex's own capacity serves as its tally. The rewarded instance is then of
/// the same kind, so a b-matching is still solved in polynomial time.
class CapacityGraph {
 public:
  virtual ~CapacityGraph() = default;
  virtual Reach reach(Stop& stop) const = 0;
  virtual std::unique_ptr<SystemInstance> with_rewards(const RewardPlan& plan,
                                                       Stop& stop) const = 0;
};

/// The result refers to `base`. Throws Error if the rewards alone pass the core's limit on weights.
Demands reward(const SystemInstance& base, Aims aims, Stop& stop);
/// The same, but the smallest reward is only so many units of weight. The best rewarded solution
/// may then miss a demand, and only `Demands::gain_within` still holds.
Demands reward_lightly(const SystemInstance& base, const Demands& full, Weight light_reward,
                       Stop& stop);

/// For any other instance, each tally becomes a vertex of its own.
std::unique_ptr<SystemInstance> with_tally_vertices(const SystemInstance& base,
                                                    const RewardPlan& plan, Stop& stop);

}  // namespace locis::detail
