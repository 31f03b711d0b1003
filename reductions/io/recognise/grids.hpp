// What the names around a grid are, and whether its rows and columns are the same vertices.
#pragma once

#include "reductions/io/graphs/schema.hpp"
#include "reductions/io/tables/table.hpp"
#include "reductions/model/grid.hpp"

namespace locis::detail {

/// Only before the table's first `next`. `has_header` is as --header gives it.
Margins find_margins(const Table& table, std::optional<bool> has_header);

/// Whether the rows and the columns are different vertices. This shows only in the whole grid. It
/// notes the answer, and warns where that is in doubt.
bool has_two_sides(const Grid& grid, bool was_asked_for_sides, const Source& source);

}  // namespace locis::detail
