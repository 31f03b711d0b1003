// The partition crossover of Whitley, Hains and Howe (2009). Where two solutions differ, each
// connected piece can come from either, so a worse solution can still improve the incumbent.
#pragma once

#include <span>

#include "core/forms/packing.hpp"
#include "core/run/incumbent.hpp"

namespace locis::detail {

// Both take each piece from the solution that is heavier there, and from the offered one on a tie.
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
