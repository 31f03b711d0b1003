// Weighted matroid intersection by weight splitting (Frank, "A weighted matroid intersection
// algorithm", 1981), for a matchoid on a graph.
//
// Each edge is an arc from a tail to a head. One matroid is the sum of the local ones over the
// tails, the other over the heads. In a bipartite component the tails are one side, and the result
// is the optimum. In any other component each edge is two opposite arcs, and half the result is the
// bound of the linear relaxation.
//
// The tails join one at a time, as in the Hungarian method. Each search ends at the nearest way to
// gain an arc, and costs the degrees of the tails that it reaches, times their ranks.
#pragma once

#include <cstdint>
#include <vector>

#include "core/forms/components.hpp"
#include "core/run/stop.hpp"
#include "locis/certificate.hpp"
#include "locis/system.hpp"

namespace locis::detail {

/// Whether every local system is known to be a matroid. Throws Stopped.
bool is_matchoid(const System& system, Stop& stop);

/// Arc p has its tail at graph.all_ends().entries()[p], and belongs to edge p / 2.
struct Intersection {
  std::vector<bool> is_tail;
  std::vector<std::uint8_t> is_taken;
  /// The part of each arc's weight that counts at its head; the rest counts at its tail. At every
  /// tail and every head, the taken arcs are a heaviest independent set under these weights.
  std::vector<Weight> head_share;

  /// 0, 1 or 2; in a bipartite component, at most 1.
  unsigned times_taken(std::size_t edge) const {
    return is_taken[2 * edge] + is_taken[2 * edge + 1];
  }
};

/// Throws Stopped.
Intersection intersect(const System& matchoid, const Bipartition& components, Stop& stop);

/// A rank split for a bipartite graph with unit weights, and else a cover by rank rows. Throws
/// Stopped.
Certificate certificate_of(const Intersection& intersection, const Hypergraph& graph,
                           const Bipartition& components, Stop& stop);

}  // namespace locis::detail
