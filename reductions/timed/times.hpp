// Reads the times of a table exactly, and settles day against month from all of them.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "reductions/input/dates.hpp"
#include "reductions/timed/recognise.hpp"
#include "reductions/timed/time_settings.hpp"

namespace locis::detail {

/// Dates are in seconds since 1970.
struct RowTimes {
  DecimalColumn starts;
  /// Empty for contacts.
  DecimalColumn ends;
  bool ends_are_durations = false;
  /// They were written as numbers, whose unit only the user knows.
  bool are_numbers = true;
};

class TimesReader {
 public:
  TimesReader(TableReader& table, const TimedColumns& columns, const TimeFormat& format);

  /// Takes the times of the table's current row.
  void read_row();

  /// `days_are_alike` says that moving whole days about leaves the answer as it is. Fails if the
  /// dates have two readings and that matters.
  RowTimes finish(bool days_are_alike);

 private:
  enum class Spelling { none, number, clock, date };
  /// The first date that rules out an order of day and month.
  struct Witness {
    std::uint64_t line = 0;
    std::string text;
  };
  using Part = DecimalColumn RowTimes::*;

  void read_time(std::size_t column, Part part);
  void read_duration(std::size_t column);
  void add(Part part, const Decimal& time);
  void add(Part part, const Moment& moment, std::string_view text);
  void rule_out(DateOrder order, std::string_view text);
  void expect(Spelling spelling, std::size_t column);
  bool stays_within_days() const;

  TableReader& table_;
  const TimedColumns& columns_;
  const TimeFormat& format_;
  Spelling spelling_ = Spelling::none;
  bool has_zones_ = false;
  RowTimes day_first_;
  std::optional<RowTimes> month_first_;  // once a date has had two readings
  std::array<std::optional<Witness>, 2> ruled_out_;
  Witness first_in_doubt_;
  std::string dated_clock_;
};

}  // namespace locis::detail
