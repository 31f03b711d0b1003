// Presolve rules that look at rows alone, for any capacity, in near-linear time.
//
// A row with room for all its items is void, and a row without room excludes them. An item that is
// left in no row is taken. One that is left in a single row is taken if it is the heaviest there;
// if it is not and the row has room for one, it hands its weight over to the others.
#pragma once

#include <vector>

#include "core/packing/presolve/reduction.hpp"
#include "core/proof/proof_log.hpp"

namespace locis::detail {

/// Returns the room that is left in each row. With a proof, only the rules apply that amount to a
/// dual on a row. Throws Stopped.
std::vector<std::uint32_t> apply_row_rules(const Packing& packing, Reduction& reduction, Stop& stop,
                                           ProofLog* proof = nullptr);

}  // namespace locis::detail
