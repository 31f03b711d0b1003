// Rewrites a formula to a smaller one with the same least cost, after MaxPre (Korhonen, Berg,
// Saikko and Järvisalo 2017). Variables keep their numbers.
#pragma once

#include "core/clauses/presolve/undo_stack.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

struct PresolvedFormula {
  /// It is simplified. An assignment of it that `undo` has extended costs `offset` more in the
  /// original.
  Wcnf kernel;
  Cost offset = 0;
  UndoStack undo;

  bool is_refuted() const { return !kernel.hard.empty() && kernel.hard[0].empty(); }
};

/// It only simplifies a huge formula, and any other unless `in_full`. No clause may repeat a
/// variable. Throws Stopped.
PresolvedFormula presolve_formula(const Wcnf& formula, bool in_full, Stop& stop);

}  // namespace locis::detail
