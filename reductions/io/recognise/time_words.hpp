// What the words in a column's name suggest about time, beyond the names that header_words.hpp
// knows.
#pragma once

#include <optional>
#include <string_view>

#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

/// As in "pickup_datetime" and "end_minute". A name such as "start_lat" counts only if the column
/// `holds_times`.
bool suggests_start(std::string_view name, bool holds_times);
bool suggests_end(std::string_view name, bool holds_times);
bool suggests_departure(std::string_view name);
bool suggests_arrival(std::string_view name);

/// "Duration (min)", "trip_duration".
bool names_a_duration(std::string_view name);
/// Also "length" and "hours".
bool suggests_a_duration(std::string_view name);

/// A year, month, week or day.
bool suggests_a_day(std::string_view name);
/// An hour, a period, a shift.
bool suggests_part_of_day(std::string_view name);

/// In seconds, as in "Duration (min)" and "time_ms".
std::optional<Decimal> unit_in_name(std::string_view name);

}  // namespace locis::detail
