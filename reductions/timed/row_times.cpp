#include "reductions/timed/row_times.hpp"

#include "reductions/input/dates.hpp"

namespace locis::detail {

std::string RowTimes::spell(const Decimal& time) const {
  if (spelling == Spelling::none || spelling == Spelling::number) return to_text(time);
  if (spelling == Spelling::clock) return spell_clock(time);
  if (spelling == Spelling::date && !count_periods) return spell_date(time);
  const auto [days, rest] = split_days(time);
  const std::string day = spelling == Spelling::date ? spell_date({Wide{days} * kSecondsPerDay, 0})
                          : spelling == Spelling::weekday
                              ? spell_weekday(static_cast<int>(days % 7))
                              : "day " + std::to_string(days);
  if (count_periods) return day + " at " + to_text(rest);
  return rest.units == 0 ? day : day + " " + spell_clock(rest);
}

}  // namespace locis::detail
