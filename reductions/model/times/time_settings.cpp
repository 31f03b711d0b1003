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

bool TimeFormat::is_for_clocks() const {
  for (std::size_t at = pattern.find('%'); at < pattern.size(); at = pattern.find('%', at + 2)) {
    if (pattern.find_first_of("HIklMSfpRTr", at) != at + 1) return false;
  }
  return !pattern.empty();
}

std::optional<Decimal> parse_stopwatch(std::string_view text) {
  const std::size_t colon = text.rfind(':');
  if (colon == std::string_view::npos) return std::nullopt;
  const std::string_view last = text.substr(colon + 1);
  const auto seconds = std::min(last.find_first_of(".,"), last.size()) == 2 && is_digit(last[0])
                           ? parse_decimal(last)
                           : std::nullopt;
  const std::string_view rest = text.substr(0, colon);
  const auto minutes = is_counting_number(rest)             ? parse_decimal(rest)
                       : std::ranges::count(rest, ':') == 1 ? parse_stopwatch(rest)
                                                            : std::nullopt;
  if (!seconds || !minutes || minutes->places != 0 || !is_below(*seconds, {60, 0}))
    return std::nullopt;
  const auto of_minutes = product_of(*minutes, {60, 0});
  return of_minutes ? sum_of(*of_minutes, *seconds) : std::nullopt;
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
