// Brings the times, the durations and the resolution to one unit, in which the rows are kept.
#pragma once

#include "reductions/model/times/time_settings.hpp"

namespace locis::detail {

/// What each kind of number is multiplied by.
struct TimeUnits {
  Decimal times{1, 0};
  Decimal durations{1, 0};
  Decimal seconds{1, 0};
  /// The unit of times that are numbers, in seconds. Without it they are only assumed to be
  /// seconds.
  std::optional<Decimal> of_numbers = {};

  bool are_known() const { return of_numbers.has_value(); }
  /// Nothing if it has too many digits.
  std::optional<Decimal> of_resolution(const Span& span) const {
    return product_of(span.length, span.in_seconds ? seconds : times);
  }
};

/// Where nothing but --time-format speaks of a unit.
TimeUnits time_units_of(const std::optional<Decimal>& unit, bool needs_seconds);

}  // namespace locis::detail
