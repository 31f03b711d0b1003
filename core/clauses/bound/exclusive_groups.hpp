// Groups of unit soft clauses of which at most one can hold, found by unit propagation and a
// greedy clique cover, as in RC2. One group saves core-guided search many cores and a counter.
// The probing and the cover each have a fixed work limit.
#pragma once

#include <vector>

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

struct ExclusiveGroups {
  /// Indices of soft clauses, at least two in each group.
  Lists<std::uint32_t> members;
  /// The weights of the groups that hold a clause add up to no more than its own.
  std::vector<Cost> weights;
};

/// Throws Stopped.
ExclusiveGroups find_exclusive_groups(const Wcnf& formula, Stop& stop);

}  // namespace locis::detail
