// A counting argument for what resolution cannot refute in reasonable time (Haken 1985).
#pragma once

#include "core/forms/wcnf.hpp"

namespace locis::detail {

/// Long clauses with no common variable each need a true literal of their own. True if the binary
/// clauses do not allow that many, so that some clause fails. Throws Stopped.
bool has_too_few_holes(const Wcnf& formula, Stop& stop);

}  // namespace locis::detail
