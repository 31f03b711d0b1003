// b-matching as it was stated: a network, and the capacities of its vertices.
#pragma once

#include "locis/front_ends.hpp"
#include "reductions/model/network_data.hpp"

namespace locis::detail {

/// The pairs are in the input's direction, and may still repeat.
struct GraphProblem : NetworkProblem {
  GraphProblem() = default;
  /// It has no capacities yet. With `per_class`, each edge must have a class.
  GraphProblem(NetworkData network, const AssignmentSettings& assignment,
               std::optional<std::uint32_t> most_per_class, const Source& source);

  bool minimizes = false;
  /// The most edges of one class at their first end. Without it, classes do not count.
  std::optional<std::uint32_t> per_class;

  Weight weight(std::size_t row) const { return weights.empty() ? 1 : weights[row]; }
  /// More is better.
  Weight gain(std::size_t row) const { return minimizes ? -weight(row) : weight(row); }
};

}  // namespace locis::detail
