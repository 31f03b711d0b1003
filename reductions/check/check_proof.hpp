// Checks a proof in the VIPR format against an input, in exact arithmetic and with no solver's
// code.
#pragma once

#include <vector>

#include "reductions/model/system_instance.hpp"

namespace locis::detail {

struct CheckedProof {
  /// In the system's units.
  Weight bound = 0;
  /// The best that it lists, which keeps the input's rules.
  std::vector<EdgeId> solution;
};

/// Its variables must be the edges, its objective their weights, and each of its constraints must
/// follow from the input. Throws Violation with the line of the first fault, and InputError for a
/// file that is not VIPR.
CheckedProof check_proof(const Input& proof, const SystemInstance& instance, Reading& reading);

}  // namespace locis::detail
