// Brings the times, the durations and the resolution to one unit, in which the rows are kept.
#pragma once

#include "locis/front_ends.hpp"
#include "reductions/io/recognise/column_search.hpp"
#include "reductions/model/times/time_settings.hpp"

namespace locis::detail {

/// What each kind of number is multiplied by.
struct TimeUnits {
  Decimal times{1, 0};
  Decimal durations{1, 0};
  Decimal seconds{1, 0};
  /// Else times that are numbers are only assumed to be seconds.
  bool are_known = false;

  /// Nothing if it has too many digits.
  std::optional<Decimal> of_resolution(const Span& span) const {
    return product_of(span.length, span.in_seconds ? seconds : times);
  }
};

/// Where nothing but --time-format speaks of a unit.
TimeUnits time_units_of(const std::optional<Decimal>& unit, bool needs_seconds);

/// Also from the header and --duration-unit. Asks where the unit of the durations is in doubt.
TimeUnits time_units_of(const ColumnSearch& columns, const TimedSettings& settings,
                        const std::optional<Span>& resolution);

}  // namespace locis::detail
