#include "reductions/model/times/date_style.hpp"

#include <algorithm>
#include <array>

#include "reductions/model/values/dates.hpp"

namespace locis::detail {
namespace {

/// Empty unless its year has four digits.
std::string iso_day_of(const Decimal& seconds) {
  const std::string date = spell_date(seconds);
  return date.size() >= 10 && date[4] == '-' && date[0] != '-' ? date.substr(0, 10) : "";
}

}  // namespace

std::string DateStyle::DayFormat::apply(std::string_view iso_day) const {
  std::string text;
  for (const char letter : order) {
    std::string_view part = letter == 'Y'                    ? iso_day.substr(0, 4)
                            : letter == 'y'                  ? iso_day.substr(2, 2)
                            : letter == 'M' || letter == 'm' ? iso_day.substr(5, 2)
                                                             : iso_day.substr(8, 2);
    if ((letter == 'm' || letter == 'd') && part[0] == '0') part.remove_prefix(1);
    if (!text.empty()) text += separator;
    text += part;
  }
  return text;
}

DateStyle::DateStyle(std::string_view example, const Decimal& seconds, bool month_comes_first,
                     bool has_zones)
    : shows_midnight_(has_zones || example.find(':') != std::string_view::npos),
      shows_seconds_(std::ranges::count(example.substr(0, 19), ':') > 1),
      has_zones_(has_zones) {
  const std::size_t day_end = example.find_first_of(" T");
  if (day_end == 10 && example[day_end] == 'T') before_clock_ = 'T';
  const std::string iso_day = iso_day_of(seconds);
  if (iso_day.empty()) return;
  const auto orders = month_comes_first ? std::array{"YMD", "MDY", "mdY", "MDy", "mdy"}
                                        : std::array{"YMD", "DMY", "dmY", "DMy", "dmy"};
  for (const char* order : orders) {
    for (const char separator : {'-', '/', '.'}) {
      const DayFormat format{order, separator};
      if (format.apply(iso_day) != example.substr(0, day_end)) continue;
      day_ = format;
      return;
    }
  }
}

std::string DateStyle::spell(const Decimal& seconds) const {
  const std::string iso_day = iso_day_of(seconds);
  if (iso_day.empty()) return spell_date(seconds);
  const Decimal within_day = split_days(seconds).second;
  std::string text = day_.apply(iso_day);
  if (within_day.units == 0 && !shows_midnight_) return text;
  const std::string clock = spell_clock(within_day);
  text += before_clock_ + clock;
  if (shows_seconds_ && std::ranges::count(clock, ':') == 1) text += ":00";
  return has_zones_ ? text + 'Z' : text;
}

}  // namespace locis::detail
