// Writes dates as the input does, where that is in digits, and else as in ISO 8601.
#pragma once

#include <string>
#include <string_view>

#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

class DateStyle {
 public:
  DateStyle() = default;
  /// From a date of the input, and the seconds that it was read as. With zones, times are in UTC.
  DateStyle(std::string_view example, const Decimal& seconds, bool month_comes_first,
            bool has_zones);

  std::string spell(const Decimal& seconds) const;

 private:
  struct DayFormat {
    /// Y is the year and y its last two digits. M and D have two digits, and m and d no leading 0.
    std::string_view order = "YMD";
    char separator = '-';

    std::string apply(std::string_view iso_day) const;
  };

  DayFormat day_;
  char before_clock_ = ' ';
  bool shows_midnight_ = false;
  bool shows_seconds_ = false;
  bool has_zones_ = false;
};

}  // namespace locis::detail
