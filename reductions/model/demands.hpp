// Demands: rules that are not downward closed, and aims that come before the weight.
//
// The core has neither. So it gets a rewarded instance, in which each demand that is met earns more
// than all later aims could make up for. The folder demands/ has that reduction.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/support/wide.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// Entries of a list that the user gave. A pair in a schedule stands for all of its times, so an
/// entry may match several edges, or none. It is met if one of them is chosen.
struct ListedGroups {
  Solution names;
  Lists<EdgeId> edges;
};

/// What is asked of the solutions of an instance, in the numbers of its vertices and edges.
struct Aims {
  /// For each named vertex, or empty if all are 0.
  std::vector<std::uint32_t> minimums = {};
  ListedGroups required = {};
  /// In ascending order.
  std::vector<EdgeId> forbidden = {};
  std::optional<std::uint32_t> fair = {};
  bool wants_most_edges = false;
  std::optional<ListedGroups> plan = {};
  bool minimizes = false;
  /// Among solutions of one weight, one with the most of these edges is best.
  std::vector<EdgeId> favoured = {};

  std::uint32_t minimum(VertexId vertex) const {
    return vertex < minimums.size() ? minimums[vertex] : 0;
  }
  /// Otherwise the empty set is a solution.
  bool may_be_unsatisfiable() const { return !minimums.empty() || !required.edges.empty(); }
  bool has_aim_before_weight() const { return fair || wants_most_edges || plan; }
  bool asks_for_anything() const {
    return may_be_unsatisfiable() || has_aim_before_weight() || minimizes || !forbidden.empty();
  }
  /// A weight as a gain, or back.
  Weight oriented(Weight weight) const { return minimizes ? -weight : weight; }
};

/// How a solution does in the aims that come before its weight. An aim that is not asked for has 0.
struct Standing {
  std::uint64_t served = 0;
  std::uint64_t edges = 0;
  std::uint64_t kept = 0;

  auto operator<=>(const Standing&) const = default;
};

/// Counts some edges. It has a fixed number of places, and spare edges fill those that the counted
/// edges leave. The more a counted edge displaces, the less it adds, so its reward can fall as the
/// count grows.
struct Tally {
  /// It counts all edges of this vertex, or else those in `edges`.
  std::optional<VertexId> vertex;
  std::vector<EdgeId> edges;
  /// No solution has more of the counted edges.
  std::uint32_t places = 0;
  /// Heaviest first.
  std::vector<Weight> spare_weights;

  EdgeSpan counted(const Hypergraph& graph) const {
    return vertex ? graph.edges_at(*vertex) : EdgeSpan(edges);
  }
};

/// What no solution of an instance goes beyond.
struct Reach {
  /// For each named vertex.
  std::vector<std::uint32_t> edges_at;
  /// By the weights, as `Aims::oriented` counts them.
  Wide gain = 0;
  Wide loss = 0;
};

struct Demands : Aims {
  Reach reach = {};
  /// Its first vertices and edges are the input's, and the spare edges of each tally follow.
  /// Certificates and proofs speak of it.
  std::unique_ptr<SystemInstance> rewarded = nullptr;
  std::vector<Tally> tallies = {};

  /// A gain is rounded up to a multiple of `unit`, if that is needed to leave room for the rewards.
  /// One such multiple weighs `parts` in the rewarded instance, and a favoured edge gains 1.
  Weight unit = 1;
  Weight parts = 1;
  /// No solution gains or loses more units by its weights.
  Weight most_gain = 0;
  Weight most_loss = 0;
  Weight served_reward = 0;
  Weight edge_reward = 0;
  Weight kept_reward = 0;
  /// What every solution earns, by its spare edges and by meeting all minimums and requirements.
  Weight all_rewards = 0;
  /// A minimum or a required pair is out of reach whatever else is chosen.
  bool is_plainly_unsatisfiable = false;

  /// No solution whose standing is at least as good gains more units.
  Wide gain_within(Weight rewarded_bound, const Standing& standing) const {
    const Wide earned = all_rewards + Wide{served_reward} * standing.served +
                        Wide{edge_reward} * standing.edges + Wide{kept_reward} * standing.kept;
    return floor_quotient<Wide>(rewarded_bound - earned, parts);
  }
  bool proves_best(Weight rewarded_bound, const Standing& standing) const {
    return !has_aim_before_weight() || gain_within(rewarded_bound, standing) <= most_gain;
  }
  /// The bound on the value that follows from one on the rewarded instance, given one solution. It
  /// holds for the solutions of the best standing.
  Weight bound_from(Weight rewarded_bound, const Standing& standing, Weight value) const {
    const Weight gain =
        static_cast<Weight>(std::min<Wide>(gain_within(rewarded_bound, standing), most_gain)) *
        unit;
    return bound_on_value(gain, value, proves_best(rewarded_bound, standing));
  }
  /// A bound that equals the value means "optimal", and so also needs the best standing.
  Weight bound_on_value(Weight gain_bound, Weight value, bool has_best_standing) const {
    return oriented(gain_bound + (!has_best_standing && gain_bound == oriented(value) ? 1 : 0));
  }
  bool are_refuted_by(Weight rewarded_bound) const {
    return rewarded_bound < all_rewards - most_loss * parts;
  }
};

}  // namespace locis::detail
