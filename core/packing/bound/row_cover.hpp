#pragma once

#include <optional>

#include "core/forms/packing.hpp"
#include "core/run/incumbent.hpp"
#include "locis/certificate.hpp"

namespace locis::detail {

/// Finds a certificate from duals on the packing's own rows and on cliques. Presolve, other
/// cuts and branching leave no such trace, so it may confirm less than the incumbent's bound. It
/// ends when it confirms that bound, stalls or is stopped, and keeps the best certificate so far.
void find_row_cover(const Packing& packing, SetIncumbent& incumbent,
                    std::optional<Certificate>& certificate, Stop& stop);

}  // namespace locis::detail
