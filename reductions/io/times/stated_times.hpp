// The times in --slots, --available and --busy, which are few and stand as text.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductions/model/schedule_problem.hpp"

namespace locis::detail {

struct TimeText {
  /// A time, a span of two times, or the number or the name of a slot.
  std::string start;
  /// These two are empty unless they have columns of their own.
  std::string end = {};
  std::string day = {};
  std::uint64_t line = 0;
};

struct StatedTime {
  /// In seconds, unless they are numbers.
  Decimal start;
  std::optional<Decimal> end;
  bool is_whole_day = false;
};

struct StatedTimes {
  /// Its spelling is `none` if the texts are names, and `times` is then empty.
  TimeStyle style;
  std::vector<StatedTime> times;
};

/// A number such as "3" or "Slot 3", a time of day, a weekday, a date, or a span of two of them.
bool states_a_time(std::string_view text);

/// Fails if the texts are of different kinds, if one ends before it starts, or if their dates have
/// two readings.
StatedTimes parse_stated_times(const std::vector<TimeText>& texts, const TimeFormat& format,
                               const Source& source);

/// For the columns of a grid, which often show only starts: each then lasts as long as the
/// shortest step between two of them.
void fill_in_ends(StatedTimes& stated);

/// One slot for each of the texts. Fails if two of them overlap.
Slots slots_at(const std::vector<TimeText>& texts, const StatedTimes& stated, const Source& source);

/// From the text of --slots. Throws Error.
Slots parse_slots(const std::string& text, const TimeFormat& format, Reading& reading);

}  // namespace locis::detail
