// The time that the fields of a table's current row spell, in one column or in several.
#pragma once

#include <array>
#include <string>

#include "reductions/io/tables/table.hpp"
#include "reductions/io/times/time_roles.hpp"
#include "reductions/model/times/row_times.hpp"
#include "reductions/model/times/time_units.hpp"
#include "reductions/model/values/dates.hpp"

namespace locis::detail {

struct SpelledTime {
  Spelling spelling = Spelling::none;
  /// Only a date can have two readings.
  Moment moment;
  /// The day is the row's, and no part of the field.
  bool is_time_of_day = false;
  bool is_period = false;
};

class TimeFields {
 public:
  TimeFields(Table& table, const TimedColumns& columns, const TimeFormat& format,
             const TimeUnits& units)
      : table_(table), columns_(columns), format_(format), units_(units) {}

  /// For a column of spans. The calls below then read the start or the end in place of its cell.
  void take_start_of_span();
  void take_end_of_span() { part_of_span_ = 1; }

  std::optional<Decimal> number_in(std::size_t column) {
    return is_span(column) ? parse_decimal(text_in(column)) : table_.try_number(column);
  }
  /// Fails if it is empty.
  std::string_view text_in(std::size_t column) const {
    return is_span(column) ? span_.at(part_of_span_) : table_.filled(column);
  }
  /// `column` is `t` or `end`, and `day` its `date` or `end_date`.
  SpelledTime time(Column column, Column day);
  Decimal duration(std::size_t column);
  /// Fails if it has too many digits.
  Decimal scaled(const Decimal& number, const Decimal& unit) const;

 private:
  bool is_span(std::size_t column) const { return has_spans_ && column == columns_.t; }
  std::optional<Decimal> clock_in(std::string_view text) const;
  SpelledTime whole_time(std::size_t column);
  SpelledTime day_in(std::size_t column) const;
  SpelledTime day_in_parts() const;
  Decimal clock_in_parts();
  int whole_number(Column column, int fallback, int most) const;
  SpelledTime within(SpelledTime day, const Decimal& seconds) const;
  std::optional<Moment> typed_date(std::size_t column) const;
  std::optional<Moment> moment_in(std::string_view text) const;
  [[noreturn]] void reject(std::size_t column) const;

  Table& table_;
  const TimedColumns& columns_;
  const TimeFormat& format_;
  const TimeUnits& units_;
  bool has_spans_ = columns_.has_spans();
  bool has_clock_pattern_ = format_.is_for_clocks();
  std::array<std::string, 2> span_;
  std::size_t part_of_span_ = 0;
};

}  // namespace locis::detail
