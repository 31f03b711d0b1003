// The optimised crossover of Aggarwal, Orlin and Tai (1997). The best mix of two solutions is a
// minimum cut, so even a worse solution can improve the incumbent.
#pragma once

#include <span>

#include "core/forms/packing.hpp"
#include "core/run/incumbent.hpp"

namespace locis::detail {

// Both follow the offered solution on a tie. A row that cannot hold the two keeps to one of them.
// They take linear time, and end even if the Stop has, unless the problem is huge: then they throw
// Stopped.

void cross_into(SetIncumbent& incumbent, std::span<const EdgeId> offered, const Hypergraph& graph,
                Stop& stop);
/// `rows_of` is the transpose of the rows.
void cross_into(SetIncumbent& incumbent, std::span<const Item> offered, const Packing& packing,
                const Lists<Row>& rows_of, Stop& stop);

/// Whether a pass over so many entries is short enough to be made after the time is up.
inline bool is_quick_to_finish(std::size_t entries) { return entries < 2'000'000; }

}  // namespace locis::detail
