// Timed matching whose rows are too large to list, as with long, staggered intervals.
//
// A long interval is seldom worth its time. So the packing solver gets only the promising edges.
// The duals of their LP lie on points of the timeline, where sums over ranges price every other
// edge. That gives a bound for the whole system, and the next choice of edges.
#pragma once

#include "core/run/incumbent.hpp"
#include "core/run/run.hpp"
#include "locis/system.hpp"

namespace locis::detail {

/// Lists rows of about `most_entries` entries. It does nothing unless one timeline has the rules of
/// all vertices, and may return with the incumbent unsettled. Throws Stopped.
void solve_long_intervals(const System& system, std::size_t most_entries, SetIncumbent& incumbent,
                          const Run& run, Stop& stop);

}  // namespace locis::detail
