// Reads the times of a table exactly, and settles day against month from all of them.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "reductions/io/times/time_fields.hpp"

namespace locis::detail {

class TimesReader {
 public:
  TimesReader(Table& table, const TimedColumns& columns, const TimeFormat& format,
              const TimeUnits& units);

  /// Takes the times of the table's current row.
  void read_row();

  /// `days_are_alike` says that moving whole days about leaves the answer as it is. Fails if the
  /// dates have two readings and that matters.
  RowTimes finish(bool days_are_alike);

 private:
  /// The first date that rules out an order of day and month.
  struct Witness {
    std::uint64_t line = 0;
    std::string text;
  };
  using Part = DecimalColumn RowTimes::*;

  void read_time(Column column, Column day, Part part);
  bool read_infinity(std::size_t column, Part part);
  void add(Part part, const Decimal& time);
  void add(Part part, const Moment& moment, std::string_view text);
  void rule_out(DateOrder order, std::string_view text);
  void expect(Spelling spelling, std::size_t column);
  bool stays_within_days() const;

  Table& table_;
  const TimedColumns& columns_;
  const TimeFormat& format_;
  const TimeUnits& units_;
  TimeFields fields_;
  bool may_be_numbers_;
  bool has_zones_ = false;
  std::uint64_t first_without_zone_ = 0;  // a line
  /// It also holds all that the two readings share.
  RowTimes day_first_;
  std::optional<RowTimes> month_first_;  // once a date has had two readings
  std::array<std::optional<Witness>, 2> ruled_out_;
  Witness first_in_doubt_;
  std::string first_start_;  // as it is written
};

}  // namespace locis::detail
