#include "reductions/model/times/time_settings.hpp"

#include <array>

#include "locis/error.hpp"
#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

std::optional<Decimal> unit_named(std::string_view name) {
  constexpr auto kUnits = std::to_array<std::pair<std::string_view, Decimal>>({
      {" ns nanosecond nanoseconds ", {1, 9}},
      {" us microsecond microseconds ", {1, 6}},
      {" ms msec millis millisecond milliseconds ", {1, 3}},
      {" s sec secs second seconds sekunden ", {1, 0}},
      {" m min mins minute minutes minuten ", {60, 0}},
      {" h hr hrs hour hours stunden ", {3600, 0}},
      {" d day days nights tage ", {kSecondsPerDay, 0}},
      {" w week weeks ", {Wide{7} * kSecondsPerDay, 0}},
  });
  for (const auto& [names, seconds] : kUnits) {
    if (is_among(lower_case(name), names)) return seconds;
  }
  return std::nullopt;
}

TimeFormat::TimeFormat(const std::string& text) : unit(unit_named(text)) {
  if (text == "day-first" || text == "month-first") {
    order = text == "day-first" ? DateOrder::day_first : DateOrder::month_first;
  } else if (text.find('%') != std::string::npos) {
    pattern = text;
  } else if (!text.empty() && !unit) {
    throw Error(
        "--time-format takes day-first, month-first, a unit such as milliseconds, seconds or "
        "hours, or a pattern such as %d/%m/%Y, and not " +
        in_quotes(text));
  }
}

std::optional<Span> parse_span(std::string_view text) {
  if (const auto number = parse_decimal(text)) return Span{*number, false};
  if (const auto clock = parse_clock(text)) return Span{*clock, true};
  const std::size_t letters = text.find_last_of("0123456789") + 1;
  const std::optional<Decimal> number = parse_decimal(text.substr(0, letters));
  const std::optional<Decimal> unit = unit_named(trimmed(text.substr(letters)));
  const auto seconds = number && unit ? product_of(*number, *unit) : std::nullopt;
  return seconds ? std::optional(Span{*seconds, true}) : std::nullopt;
}

}  // namespace locis::detail
