// The engines that derive a smaller packing from a component, and give it to a PackingRun.
#pragma once

#include <memory>

#include "core/packing/state/component.hpp"
#include "core/run/engine.hpp"
#include "core/run/lineup.hpp"

namespace locis::detail {

/// Solves what the component's latest `fixing` leaves open, with presolve and components again.
std::unique_ptr<Engine> restart(Component& component, InstanceKind kind, std::uint64_t seed);

/// Solves the union of the pool's solutions and the incumbent.
std::unique_ptr<Engine> recombination(Component& component, std::uint64_t seed);

/// Large neighbourhood search (Shaw 1998) on regions of the incumbent. Null if the component is no
/// larger than a region.
std::unique_ptr<Engine> region_search(Component& component, std::uint64_t seed);

}  // namespace locis::detail
