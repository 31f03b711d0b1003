// Groups of unit soft clauses of which at most one can hold, found by unit propagation and a
// greedy clique cover, as in RC2. One group saves core-guided search many cores and a counter.
// The probing and the cover each have a fixed work limit.
#pragma once

#include <vector>

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

/// Each group has the indices of at least two soft clauses. The groups are meant to be used in
/// their order, each with the least weight that its clauses have left. Throws Stopped.
Lists<std::uint32_t> find_exclusive_groups(const Wcnf& formula, Stop& stop);

}  // namespace locis::detail
