// The way back from a label to a time in the input's own terms.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "reductions/model/times/date_style.hpp"

namespace locis::detail {

/// How a file writes its times. All but numbers are kept in seconds, and dates since 1970.
enum class Spelling { none, number, clock, date, weekday, numbered_day };

/// Divides a time by its unit. Twenty minutes are no decimal number of hours, so the result may be
/// cut short.
Decimal in_whole_unit(const Decimal& time, Wide unit);

struct TimeStyle {
  Spelling spelling = Spelling::none;
  /// Within a day, times are numbers of no known unit, which stand in place of seconds.
  bool count_periods = false;
  DateStyle dates = {};
  /// What numbers were multiplied by.
  Decimal unit{1, 0};

  std::string spell(const Decimal& time) const;
};

struct TimeScale {
  TimeStyle style;
  /// Of a label, in the unit in which times are kept.
  Decimal length{1, 0};
  /// Where labels are ranks: the time of each, in lengths.
  std::vector<Wide> ranked_times;

  /// The time at which the label begins.
  std::string spell(std::int64_t label) const;
  /// Where labels are no ranks: the label that holds the time, and the first label that begins at
  /// the time or later. Nothing if there are too many digits.
  std::optional<Wide> label_at(const Decimal& time) const;
  std::optional<Wide> label_from(const Decimal& time) const {
    const std::optional<Wide> mirrored = label_at({-time.units, time.places});
    return mirrored ? std::optional(-*mirrored) : std::nullopt;
  }
  /// Nothing unless labels are equal spans on a clock.
  std::optional<double> seconds_per_label() const;
};

}  // namespace locis::detail
