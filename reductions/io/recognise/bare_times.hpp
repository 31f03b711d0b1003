// Times whose meaning the file leaves to the reader: 0930, 9.30, and a "last day".
#pragma once

#include <string>

#include "locis/front_ends.hpp"
#include "reductions/io/recognise/column_search.hpp"

namespace locis::detail {

/// The --time-format for times of day that are written as numbers, if they plainly are such. Where
/// they only may be, it warns if that would change the problem, and gives nothing.
std::string find_clock_pattern(const ColumnSearch& columns, const TimedSettings& settings);

/// Warns if the header says that a row holds its end, and the settings do not.
void warn_of_inclusive_end(const ColumnSearch& columns, const TimedSettings& settings);

}  // namespace locis::detail
