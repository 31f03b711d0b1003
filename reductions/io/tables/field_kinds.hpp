// What a single field looks like.
#pragma once

#include <string>
#include <string_view>

namespace locis::detail {

/// A number, a date or a time of day.
bool is_value(std::string_view field);

/// Empty, or as databases, R, pandas and spreadsheets write that: NULL, NA, nan, #N/A.
bool is_missing(std::string_view field);

/// 1 for Inf, -1 for -Inf, and 0 for anything else.
int sign_of_infinity(std::string_view field);

/// Each run of capitals, small letters or digits as A, a or 9: "Aa_9" for "Room_12".
std::string shape_of(std::string_view field);

}  // namespace locis::detail
