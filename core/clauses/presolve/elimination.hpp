// Subsumption, strengthening and bounded variable elimination (Eén and Biere 2005) on the hard
// clauses. A variable of a soft clause is never resolved on, so no cost changes (Belov, Morgado and
// Marques-Silva 2013). It goes only if one of its values can do no harm.
#pragma once

#include "core/clauses/presolve/undo_stack.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

/// For a simplified formula. Its work is linear in the formula at most. False if nothing changed.
/// Throws Stopped.
bool eliminate_variables(Wcnf& formula, UndoStack& undo, Stop& stop);

}  // namespace locis::detail
