#pragma once

#include "core/packing/packing.hpp"
#include "core/support/run.hpp"

namespace locis::detail {

/// Gives `best` a certificate from prices on the packing's own rows and on cliques. Presolve, other
/// cuts and branching leave no such trace, so it may confirm less than `best.bound`. It ends when
/// it confirms that bound, stalls or is stopped, and keeps the best certificate so far.
void find_row_cover(const Packing& packing, Best& best, Stop& stop);

}  // namespace locis::detail
