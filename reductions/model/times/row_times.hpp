// The exact times of the rows, before they become labels.
#pragma once

#include <cstdint>
#include <vector>

#include "reductions/model/times/time_scale.hpp"
#include "reductions/model/times/time_units.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/source.hpp"

namespace locis::detail {

struct RowTimes {
  /// How an interval differs from a finite one that holds its start and not its end.
  enum Quirk : std::uint8_t { kOpenStart = 1, kOpenEnd = 2, kExcludesStart = 4, kHoldsEnd = 8 };

  DecimalColumn starts;
  /// Empty for contacts.
  DecimalColumn ends;
  bool ends_are_durations = false;
  /// An end is a time of day, so one before its start is on the next day.
  bool ends_may_pass_midnight = false;
  /// The times were written with no pattern that tells a 12-hour clock from a 24-hour one.
  bool may_lack_pm = false;
  /// Every row has the quirk kHoldsEnd.
  bool hold_all_ends = false;
  /// Times are real numbers, so a row that excludes its start still holds the times just after it.
  bool are_continuous = false;
  TimeStyle style;
  TimeUnits units;

  /// For the row that is being read.
  void mark(Quirk quirk, std::size_t row) {
    quirks_.resize(row + 1, 0);
    quirks_[row] |= quirk;
  }
  bool has(Quirk quirk, std::size_t row) const {
    return (row < quirks_.size() && (quirks_[row] & quirk) != 0) ||
           (quirk == kHoldsEnd && hold_all_ends);
  }
  /// Takes times that are numbers of no known unit to be in `unit`, and turns them into seconds if
  /// `needs_seconds`. Times that were turned into seconds as they were read stay as they are.
  void settle_unit(const std::optional<Decimal>& unit, bool needs_seconds, const Source& source);
  bool has_quirks() const { return !quirks_.empty(); }
  /// A time of `starts` or `ends`, as the input would write it.
  std::string spell(const Decimal& time) const;
  /// A difference of two such times, as --resolution would take it: "20s", "5m", or a bare number.
  std::string spell_length(const Decimal& length) const;

 private:
  std::vector<std::uint8_t> quirks_;
};

}  // namespace locis::detail
