// --time-format, --resolution and --duration-unit.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

enum class DateOrder { day_first, month_first };

struct TimeFormat {
  /// Throws Error.
  explicit TimeFormat(const std::string& text);

  std::optional<DateOrder> order;
  /// Of times that are numbers, in seconds.
  std::optional<Decimal> unit;
  /// For strptime; empty if there is none.
  std::string pattern;

  /// Whether the pattern spells a time of day with no date, as %H%M does.
  bool is_for_clocks() const;
};

/// In seconds: "ms", "min", "hours".
std::optional<Decimal> unit_named(std::string_view name);

/// A length of time.
struct Span {
  Decimal length;
  /// Otherwise it is in the unit of the file's times.
  bool in_seconds = false;
};

/// In seconds: "1:04.2" or "2:01:30", as a stopwatch shows it. The last part is the seconds.
std::optional<Decimal> parse_stopwatch(std::string_view text);

/// "90", "0.5", "20s", "5m", "1.5 h", "1d" or "0:05:00".
std::optional<Span> parse_span(std::string_view text);

}  // namespace locis::detail
