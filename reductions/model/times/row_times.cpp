#include "reductions/model/times/row_times.hpp"

#include "reductions/model/values/dates.hpp"

namespace locis::detail {

std::string RowTimes::spell(const Decimal& time) const {
  TimeStyle own = style;
  own.unit = units.times;
  return own.spell(time);
}

std::string RowTimes::spell_length(const Decimal& length) const {
  if (style.spelling == Spelling::number || style.count_periods)
    return to_text(in_whole_unit(length, units.times.units));
  const Decimal seconds = length.reduced();
  for (const auto& [unit, letter] : {std::pair(kSecondsPerDay, 'd'), {3600, 'h'}, {60, 'm'}}) {
    if (seconds.places == 0 && seconds.units % unit == 0)
      return to_text({seconds.units / unit, 0}) + letter;
  }
  return to_text(seconds) + 's';
}

void RowTimes::settle_unit(const std::optional<Decimal>& unit, bool needs_seconds,
                           const Source& source) {
  constexpr Decimal kOne{1, 0};
  if (style.spelling != Spelling::number || units.times != kOne) return;
  units = time_units_of(units.are_known() ? units.of_numbers : unit, needs_seconds);
  if (units.times == kOne) return;
  for (DecimalColumn* column : {&starts, &ends}) {
    const DecimalColumn given = std::exchange(*column, {});
    for (std::size_t row = 0; row < given.size(); ++row) {
      source.reading().stop.check(10);
      const std::optional<Decimal> seconds = product_of(given[row], units.times);
      if (!seconds) source.fail_at(0, to_text(given[row]) + " has too many digits");
      column->push(*seconds);
    }
  }
}

}  // namespace locis::detail
