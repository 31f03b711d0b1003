// The heaviest closure of a directed graph, as a minimum cut (Picard 1976), by push and relabel
// (Goldberg and Tarjan 1988).
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/run/stop.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

/// A closure that has the first node has the second too.
struct Implication {
  std::uint32_t premise;
  std::uint32_t consequence;
};

/// Flags the largest of the heaviest closures. If `most_rounds` linear rounds do not find it, the
/// result is still a closure, and no lighter than none or all of the nodes. Throws Stopped.
std::vector<bool> heaviest_closure(std::vector<Weight> weights,
                                   std::span<const Implication> implications, unsigned most_rounds,
                                   Stop& stop);

}  // namespace locis::detail
