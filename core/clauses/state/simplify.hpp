// Linear-time rewriting that keeps the least cost and the variables' numbers: hard unit clauses
// are propagated, equal soft clauses merged, and opposite soft units cancelled. A set cover that
// was written with soft clauses only can get its hard ones back.
#pragma once

#include <functional>
#include <vector>

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

struct Simplified {
  /// An assignment of it, with the `forced` literals made true, costs `offset` more in the
  /// original. It has an empty hard clause if propagation refuted the original.
  Wcnf formula;
  Cost offset = 0;
  std::vector<Literal> forced;
};

/// No clause may repeat a variable. Throws Stopped.
Simplified simplify(const Wcnf& formula, bool hardens_covers, Stop& stop);

/// The soft clauses at some places become hard. Throws Stopped.
Wcnf with_hardened(const Wcnf& formula, const std::function<bool(std::uint32_t)>& is_hardened,
                   Stop& stop);
/// The longer soft clauses become hard. Throws Stopped.
Wcnf with_only_units_soft(const Wcnf& formula, Stop& stop);

/// Whether all soft clauses are units, and the hard ones hold only their negations: a set cover
/// in those negations, and so a packing problem in the units. For a simplified formula.
bool is_covering(const Wcnf& formula);

}  // namespace locis::detail
