#pragma once

#include <memory>

#include "core/oracle/component_bounds.hpp"
#include "core/run/engine.hpp"
#include "core/run/run.hpp"
#include "locis/system.hpp"

namespace locis::detail {

/// Gives each small open component a CoreHandoff of its own, which lives until that is proved.
std::unique_ptr<Engine> cores_on_small_components(const System& system,
                                                  const Components& components,
                                                  ComponentBounds& bounds, SetIncumbent& incumbent,
                                                  const Run& run);

}  // namespace locis::detail
