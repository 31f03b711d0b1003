#pragma once

#include "core/clauses/presolve/undo_stack.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

/// Literals that imply each other through binary hard clauses become one, in the soft clauses too
/// (Aspvall, Plass and Tarjan 1979). False if there are none. Linear; throws Stopped.
bool merge_equivalent_literals(Wcnf& formula, UndoStack& undo, Stop& stop);

}  // namespace locis::detail
