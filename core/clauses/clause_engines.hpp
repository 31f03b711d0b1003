// Chooses the engines for one component of a formula, and gives them turns.
#pragma once

#include <memory>

#include "core/forms/wcnf.hpp"
#include "core/run/engine.hpp"
#include "core/run/run.hpp"

namespace locis::detail {

/// For a simplified formula, to which it keeps a reference. Several threads may take turns at once.
/// Throws Stopped.
std::unique_ptr<Engine> clause_engines(const Wcnf& formula, FormulaIncumbent& incumbent,
                                       const Run& run, Stop& stop);

}  // namespace locis::detail
