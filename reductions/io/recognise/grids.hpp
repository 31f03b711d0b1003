// What shows only in a whole grid: its margins, and whether its rows and columns are the same
// vertices.
#pragma once

#include "reductions/io/graphs/schema.hpp"
#include "reductions/model/grid.hpp"

namespace locis::detail {

/// Takes away the outer rows and columns that hold totals, supply and demand, or a footnote, with a
/// warning. Returns their names.
std::vector<std::string> remove_margins(Grid& grid, const Source& source);

/// Whether the rows and the columns are different vertices. It notes the answer, and warns where
/// that is in doubt.
bool has_two_sides(const Grid& grid, bool was_asked_for_sides, const Source& source);

}  // namespace locis::detail
