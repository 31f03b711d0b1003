// The units of times and durations that are bare numbers.
#pragma once

#include "locis/front_ends.hpp"
#include "reductions/io/recognise/column_search.hpp"
#include "reductions/model/times/row_times.hpp"

namespace locis::detail {

/// By the settings and the header. Asks where the unit of the durations is in doubt.
TimeUnits find_time_units(const ColumnSearch& columns, const TimedSettings& settings,
                          bool resolves_seconds);

/// A resolution such as 5m takes numbers of no known unit for seconds. Fails where they plainly may
/// be something else.
void check_times_are_seconds(const RowTimes& times, const Source& source);

}  // namespace locis::detail
