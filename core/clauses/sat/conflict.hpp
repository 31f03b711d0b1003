// A minimal set of hard clauses that cannot hold together.
//
// It tries to do without each clause in turn. A refutation drops all clauses that it did not use,
// and a model shows further clauses to be needed by recursive model rotation (Belov, Lynce and
// Marques-Silva, "Towards efficient MUS extraction", 2012).
#pragma once

#include <vector>

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

struct ClauseConflict {
  /// Places among the hard clauses, in ascending order. These clauses have no model.
  std::vector<std::uint32_t> clauses;
  /// `finished` says that the set is minimal: without any one of its clauses, it has a model.
  StopReason stop_reason = StopReason::finished;
};

/// The hard clauses have no model, and none of them repeats a variable. If the search is stopped
/// or runs out of memory, it gives the smallest set so far.
ClauseConflict find_conflict(const Wcnf& formula, std::uint64_t seed, Stop& stop);

}  // namespace locis::detail
