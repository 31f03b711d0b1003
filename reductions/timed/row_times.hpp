// The exact times of the rows, before they become labels.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "reductions/input/decimal.hpp"

namespace locis::detail {

/// How a file writes its times. All but numbers are kept in seconds, and dates since 1970.
enum class Spelling { none, number, clock, date, weekday, numbered_day };

struct RowTimes {
  /// How an interval differs from a finite one that holds its start and not its end.
  enum Quirk : std::uint8_t { kOpenStart = 1, kOpenEnd = 2, kExcludesStart = 4, kHoldsEnd = 8 };

  DecimalColumn starts;
  /// Empty for contacts.
  DecimalColumn ends;
  bool ends_are_durations = false;
  /// An end is a time of day, so one before its start is on the next day.
  bool ends_may_pass_midnight = false;
  Spelling spelling = Spelling::none;
  /// Within a day, they are numbers of no known unit, which stand in place of seconds.
  bool count_periods = false;

  /// For the row that is being read.
  void mark(Quirk quirk, std::size_t row) {
    quirks_.resize(row + 1, 0);
    quirks_[row] |= quirk;
  }
  bool has(Quirk quirk, std::size_t row) const {
    return row < quirks_.size() && (quirks_[row] & quirk) != 0;
  }
  bool has_quirks() const { return !quirks_.empty(); }

  /// As a person would write it.
  std::string spell(const Decimal& time) const;

 private:
  std::vector<std::uint8_t> quirks_;
};

}  // namespace locis::detail
