// The time that the fields of a table's current row spell, in one column or in several.
#pragma once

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

  /// `column` is `t` or `end`, and `day` its `date` or `end_date`.
  SpelledTime time(Column column, Column day);
  Decimal duration(std::size_t column);
  /// Fails if it has too many digits.
  Decimal scaled(const Decimal& number, const Decimal& unit) const;

 private:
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
};

}  // namespace locis::detail
