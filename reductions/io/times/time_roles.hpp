// The roles of the columns in a table of contacts or intervals.
#pragma once

#include <cstddef>
#include <optional>

namespace locis::detail {

using Column = std::optional<std::size_t>;

struct TimedColumns {
  Column u = {}, v = {};
  Column t = {}, end = {}, duration = {};
  /// The day, where `t` and `end` count within it: a date, a weekday or a day's number.
  Column date = {}, end_date = {};
  /// In place of `date`.
  Column year = {}, month = {}, day = {};
  /// In place of `t`.
  Column hour = {}, minute = {}, second = {};
  Column weight = {};

  /// One cell holds both the start and the end.
  bool has_spans() const { return t && t == end; }
  bool has_day() const { return date || year || month || day; }
  bool has_time() const { return t || hour || has_day(); }
  bool has_length() const { return end || duration; }
};

}  // namespace locis::detail
