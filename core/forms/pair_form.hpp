// The pair form of a system: its edges are pairs of people at possible times, and each pair meets
// at most once. Forgetting the times leaves a b-matching of the pairs.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <ranges>
#include <vector>

#include "locis/hypergraph.hpp"

namespace locis::detail {

/// Every limit here must follow from the system's rules, because a bound is taken from them.
struct PairForm {
  /// Each has at least one edge.
  std::vector<std::array<VertexId, 2>> pairs;
  /// The edges of a pair have consecutive numbers, and those of the next pair follow them.
  std::vector<EdgeId> first_edges{0};
  /// For each person, the most edges that the person has in a solution.
  std::vector<std::uint32_t> most_meetings;
  /// The most pairs that meet in a solution.
  std::uint64_t most_pairs = 0;
  /// All other edges of the system, for each person and heaviest first. Each of them takes the
  /// place of one of that person's meetings, and has no other rule. It may be left empty.
  Lists<EdgeId> spare_edges;

  std::uint32_t pair_count() const { return static_cast<std::uint32_t>(pairs.size()); }
  VertexId person_count() const { return static_cast<VertexId>(most_meetings.size()); }
  auto edges_of(std::uint32_t pair) const {
    return std::views::iota(first_edges[pair], first_edges[pair + 1]);
  }
  /// For a spare edge, this is `pair_count()`.
  std::uint32_t pair_of(EdgeId edge) const {
    return static_cast<std::uint32_t>(std::ranges::upper_bound(first_edges, edge) -
                                      first_edges.begin() - 1);
  }
  std::span<const EdgeId> spare_edges_of(VertexId person) const {
    return person < spare_edges.size() ? spare_edges[person] : std::span<const EdgeId>();
  }
};

}  // namespace locis::detail
