// What makes a problem an assignment: rules that are not downward closed, and other objectives.
//
// The core has neither. So it gets a rewarded instance, in which each demand that is met earns more
// than the weights could make up for.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

#include "reductions/model/system_instance.hpp"

namespace locis::detail {

struct Demands {
  /// For each vertex.
  std::vector<std::uint32_t> minimums;
  std::vector<EdgeId> required = {};
  std::vector<EdgeId> forbidden = {};
  bool minimizes = false;
  bool wants_most_edges = false;

  /// Its first vertices and edges are the input's. Certificates speak of it.
  std::unique_ptr<SystemInstance> rewarded = nullptr;
  /// No solution gains or loses more by its weights.
  Weight most_gain = 0;
  Weight most_loss = 0;
  /// What a solution earns by meeting all minimums and requirements.
  Weight all_rewards = 0;

  /// A weight as a gain, or back.
  Weight oriented(Weight weight) const { return minimizes ? -weight : weight; }
  Weight reward() const { return most_gain + most_loss + 1; }
  Weight reward_for_an_edge() const { return wants_most_edges ? reward() : 0; }

  /// The bound on the value that follows from one on the rewarded instance, where a solution with
  /// `edge_count` edges and that `value` is known.
  Weight bound_from(Weight rewarded_bound, std::size_t edge_count, Weight value) const {
    const Weight gain =
        rewarded_bound - all_rewards - reward_for_an_edge() * static_cast<Weight>(edge_count);
    // To gain all there is does not show that a solution has the most edges.
    return oriented(
        std::min(gain, most_gain + (wants_most_edges && oriented(value) == most_gain ? 1 : 0)));
  }
  bool are_refuted_by(Weight rewarded_bound) const {
    return rewarded_bound < all_rewards - most_loss;
  }
};

}  // namespace locis::detail
