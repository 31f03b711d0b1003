// The duals of a b-matching as steps of a proof, in which an odd set is a zero-half cut.
#pragma once

#include <vector>

#include "core/polynomial/heaviest_matching.hpp"
#include "core/proof/proof_log.hpp"

namespace locis::detail {

// The graph's edges are the log's items. Both may throw Stopped.

/// For equal weights.
void report_tutte_pair(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                       const TuttePair& pair, ProofLog& log, Stop& stop);

/// Deeply nested sets have quadratic size once each is written out. Past a limit, and if the run
/// has ended, only the duals of the vertices are reported.
void report_duals(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                  const MatchingDuals& duals, ProofLog& log, Stop& stop);

}  // namespace locis::detail
