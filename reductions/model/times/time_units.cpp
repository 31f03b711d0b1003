#include "reductions/model/times/time_units.hpp"

namespace locis::detail {

TimeUnits time_units_of(const std::optional<Decimal>& unit, bool needs_seconds) {
  TimeUnits units{.of_numbers = unit};
  if (!unit) return units;
  // Times stay integers where they can. A second is no decimal fraction of a minute, though.
  if (unit->units == 1) {
    units.seconds = Decimal{1, -unit->places}.reduced();
  } else if (needs_seconds) {
    units.times = units.durations = *unit;
  }
  return units;
}

}  // namespace locis::detail
