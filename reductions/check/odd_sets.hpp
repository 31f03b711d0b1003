#pragma once

#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// The bound that the duals give, as locis/certificate.hpp defines it. The cover has an entry for
/// each vertex, and edges of the instance. Throws Violation.
Weight bound_from_odd_sets(const SystemInstance& instance, const OddSetCover& cover);

}  // namespace locis::detail
