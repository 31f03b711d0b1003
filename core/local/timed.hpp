#pragma once

#include <functional>
#include <span>

#include "core/run/stop.hpp"
#include "locis/local_system.hpp"

namespace locis::detail {

/// The times at which an edge occupies one of its ends, in any order; they may overlap.
using IntervalsAt = std::function<std::span<const Interval>(VertexId vertex, EdgeId edge)>;

/// A timed local system for `graph` in which each vertex has its own intervals. It keeps no
/// reference to its arguments. Throws Stopped.
LocalSystemPtr timed_system(const Hypergraph& graph, const IntervalsAt& intervals, Stop& stop);

/// The same, where vertex v has up to capacities[v] edges at one time. With 0 it has none at all.
LocalSystemPtr timed_system(const Hypergraph& graph, const IntervalsAt& intervals,
                            std::vector<std::uint32_t> capacities, Stop& stop);

}  // namespace locis::detail
