// When the chosen edges of a timed matching hold their ends.
#pragma once

#include "locis/answer.hpp"
#include "locis/local_system.hpp"
#include "reductions/answer/text_writer.hpp"

namespace locis::detail {

/// `held` has the ascending intervals of each edge, at least one. A few edges get a named row each.
/// Many share the cells of a fixed grid, so the picture's size does not grow with them.
void write_timeline(const Solution& solution, const Lists<Interval>& held, TextWriter& out);

}  // namespace locis::detail
