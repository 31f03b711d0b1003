// Limits on a count or a weighted sum of literals, as hard clauses of linear size.
//
// Small limits use the sequential counter (Sinz 2005), on which unit propagation is complete.
// Large limits and weights use a network of adders (Warners 1998).
#pragma once

#include <span>

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

/// At most `limit` of the literals are true. Throws Stopped.
void add_at_most(Wcnf& formula, Clause literals, std::uint32_t limit, Stop& stop);

/// The weights of the true literals add up to at most `limit`. Throws Stopped.
void add_weight_at_most(Wcnf& formula, Clause literals, std::span<const Cost> weights, Cost limit,
                        Stop& stop);

}  // namespace locis::detail
