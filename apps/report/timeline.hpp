// Who is busy when, in a timed matching.
#pragma once

#include "apps/report/vertices.hpp"
#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

/// A row for each vertex, or for the busiest of many. `held` has the intervals of each chosen edge.
/// The picture's size does not grow with the solution's.
void write_timeline(const VertexUses& uses, const Lists<Interval>& held, TextWriter& out);

}  // namespace locis::detail
