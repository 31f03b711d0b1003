// The bound that a certificate gives for a small system, straight from its definition.
#pragma once

#include "locis/certificate.hpp"
#include "locis/system.hpp"

namespace locis::test {

/// Ranks come from brute force. Throws if a row does not hold.
Weight bound_of(const System& system, const Certificate& certificate);

Weight bound_of(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                const OddSetCover& cover);

}  // namespace locis::test
