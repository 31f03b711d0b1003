#pragma once

#include <functional>
#include <memory>

#include "core/packing/model/model.hpp"
#include "core/run/engine.hpp"
#include "core/run/incumbent.hpp"
#include "core/run/lineup.hpp"

namespace locis::detail {

/// The engines on one component, as one. Its first turn tries whether that is a matching or can be
/// enumerated at once, and replaces the model's rows by cliques. `refresh_cutoff` is called before
/// each turn.
std::unique_ptr<Engine> component_run(Model& model, SetIncumbent& incumbent, InstanceKind kind,
                                      const Run& run, std::function<void()> refresh_cutoff);

}  // namespace locis::detail
