// Parallel tempering (Hukushima and Nemoto 1996) on the conflict graph of a small packing.
//
// Where the LP says little, nearly every offer of a place fails. So each replica keeps what every
// item would cost it, and a sweep is one pass of comparisons. The replicas trade temperatures,
// which finds the narrow band in which a solution can still change.
#pragma once

#include <memory>

#include "core/packing/state/component.hpp"
#include "core/run/engine.hpp"

namespace locis::detail {

/// Null unless the component is small, and its conflicts are all its rules.
std::unique_ptr<Engine> tempering_search(Component& component, std::uint64_t seed, Stop& stop);

}  // namespace locis::detail
