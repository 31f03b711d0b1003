// What a single field looks like.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

/// A number, a time, a span of two times, or a length such as 1:04.2.
bool is_value(std::string_view field);

/// Empty, or as databases, R, pandas and spreadsheets write that: NULL, NA, nan, #N/A.
bool is_missing(std::string_view field);

/// Such as #REF!. It counts as missing too.
bool is_spreadsheet_error(std::string_view field);

/// As forms and spreadsheets write it, in several languages: yes, x, TRUE, a tick; no, FALSE.
std::optional<bool> parse_yes_or_no(std::string_view field);

/// "Mon 9:30", in seconds from the start of Monday.
std::optional<Decimal> parse_time_of_week(std::string_view field);

/// A date, a time of day, or a time of the week.
bool is_time(std::string_view field);

/// The start and the end in "9:00-10:30", "9 to 10am" or "2025-03-10 09:00/10:00". Each gets what
/// the other says for both: the day, or AM or PM. Nothing unless both pass the test.
std::optional<std::array<std::string, 2>> split_span(
    std::string_view field, const std::function<bool(std::string_view)>& is_part = is_time);

/// 1 for Inf, -1 for -Inf, and 0 for anything else.
int sign_of_infinity(std::string_view field);

/// Each run of capitals, small letters or digits as A, a or 9: "Aa_9" for "Room_12".
std::string shape_of(std::string_view field);

}  // namespace locis::detail
