// A table that was saved as JSON: a list of records or of rows, JSON Lines, or a frame of pandas.
#pragma once

#include <functional>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/io/tables/layout.hpp"

namespace locis::detail {

/// Reads the JSON, and lets the reader go on with the same rows as CSV. A row keeps its line,
/// unless several share one. An object of lists holds columns only if `is_header` accepts its keys,
/// because lists of neighbours have the same shape.
void unfold_records(LineReader& lines, const std::function<bool(const Fields&)>& is_header);

}  // namespace locis::detail
