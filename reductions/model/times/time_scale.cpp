#include "reductions/model/times/time_scale.hpp"

#include <algorithm>

#include "reductions/model/values/dates.hpp"

namespace locis::detail {

Decimal in_whole_unit(const Decimal& time, Wide unit) {
  constexpr int kFurtherPlaces = 6;
  if (unit == 1) return time;
  const int places = time.places + kFurtherPlaces;
  const std::optional<Wide> finer = time.at_places(places);
  return finer ? Decimal{*finer / unit, places} : Decimal{time.units / unit, time.places};
}

std::string TimeStyle::spell(const Decimal& time) const {
  if (spelling == Spelling::none || spelling == Spelling::number)
    return to_text(in_whole_unit(time, unit.units));
  if (spelling == Spelling::clock) return spell_clock(time);
  if (spelling == Spelling::date && !count_periods) return dates.spell(time);
  const auto [days, rest] = split_days(time);
  const std::string day = spelling == Spelling::date ? dates.spell({Wide{days} * kSecondsPerDay, 0})
                          : spelling == Spelling::weekday
                              ? spell_weekday(static_cast<int>(days % 7))
                              : "day " + std::to_string(days);
  if (count_periods) return day + " at " + to_text(rest);
  return rest.units == 0 ? day : day + " " + spell_clock(rest);
}

std::string TimeScale::spell(std::int64_t label) const {
  const Wide lengths =
      ranked_times.empty()
          ? label
          : ranked_times[std::clamp<std::int64_t>(label, 0, std::ssize(ranked_times) - 1)];
  const std::optional<Decimal> time = product_of({lengths, 0}, length);
  return time ? style.spell(time->reduced()) : "label " + std::to_string(label);
}

std::optional<Wide> TimeScale::label_at(const Decimal& time) const {
  const int places = std::max(time.places, length.places);
  const std::optional<Wide> units = time.at_places(places);
  const std::optional<Wide> step = length.at_places(places);
  return units && step ? std::optional(floor_quotient(*units, *step)) : std::nullopt;
}

std::optional<double> TimeScale::seconds_per_label() const {
  if (style.spelling == Spelling::none || style.spelling == Spelling::number ||
      style.count_periods || !ranked_times.empty())
    return std::nullopt;
  return static_cast<double>(length.roughly());
}

}  // namespace locis::detail
