// Dates and times of day as people write them, in exact seconds since 1970.
//
// No library reads all the spellings, or says that 01/02/2021 has two readings.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

inline constexpr int kSecondsPerDay = 86'400;

/// At least one reading is there. They are equal if the spelling leaves no doubt.
struct Moment {
  std::optional<Decimal> day_first;
  std::optional<Decimal> month_first;
  bool has_zone = false;
};

/// ISO 8601, 31/01/2021, 1/31/21, 31.01.2021, 31 Jan 2021, "January 31st, 2021" and the like, with
/// an optional weekday, time of day, AM or PM, and zone. Without a zone it is UTC.
std::optional<Moment> parse_moment(std::string_view text);

/// The same, by a pattern of strptime, in which %f is also the digits of a fraction of a second.
std::optional<Moment> parse_moment(std::string_view text, const std::string& pattern);

/// 9:30, 25:10:00.5 or 9:30 PM, in seconds.
std::optional<Decimal> parse_clock(std::string_view text);

/// From 0 for Monday. In English, also cut short, and in some other languages.
std::optional<int> parse_weekday(std::string_view text);
/// From 1, by its number or its English name.
std::optional<int> parse_month(std::string_view text);
/// Its midnight, if there is such a day.
std::optional<Decimal> seconds_at(int year, int month, int day);

/// "09:30", with seconds where there are any. Hours go on past 24.
std::string spell_clock(const Decimal& seconds);
/// "2021-05-13", with the time of day unless that is midnight.
std::string spell_date(const Decimal& seconds);
std::string spell_weekday(int from_monday);

/// The whole days in so many seconds, and the seconds that are left.
std::pair<std::int64_t, Decimal> split_days(const Decimal& seconds);

}  // namespace locis::detail
