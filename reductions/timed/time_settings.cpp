#include "reductions/timed/time_settings.hpp"

#include <algorithm>
#include <array>

#include "reductions/input/dates.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

struct Unit {
  std::string_view names;  // each between spaces
  std::int64_t seconds;
  int places;
};

constexpr std::array<Unit, 8> kUnits = {{{" ns nanosecond nanoseconds ", 1, 9},
                                         {" us microsecond microseconds ", 1, 6},
                                         {" ms millisecond milliseconds ", 1, 3},
                                         {" s sec second seconds ", 1, 0},
                                         {" m min minute minutes ", 60, 0},
                                         {" h hour hours ", 3600, 0},
                                         {" d day days ", 86'400, 0},
                                         {" w week weeks ", 604'800, 0}}};

const Unit* unit_named(std::string_view name) {
  const std::string spaced = joined({"", lower_case(name), ""}, " ");
  const auto found = std::ranges::find_if(
      kUnits, [&](const Unit& unit) { return unit.names.find(spaced) != std::string_view::npos; });
  return found == kUnits.end() ? nullptr : &*found;
}

}  // namespace

TimeFormat::TimeFormat(const std::string& text) {
  const Unit* const unit = unit_named(text);
  if (text == "day-first" || text == "month-first") {
    order = text == "day-first" ? DateOrder::day_first : DateOrder::month_first;
  } else if (unit != nullptr && unit->seconds == 1) {
    unit_places = unit->places;
  } else if (text.find('%') != std::string::npos) {
    pattern = text;
  } else if (!text.empty()) {
    throw Error(
        "--time-format takes day-first, month-first, seconds, milliseconds, microseconds, "
        "nanoseconds or a pattern such as %d/%m/%Y, and not " +
        in_quotes(text));
  }
}

std::optional<Decimal> Span::in_unit(const TimeFormat& format) const {
  if (!in_seconds) return length;
  const auto units = length.at_places(length.places + format.unit_places.value_or(0));
  return units ? std::optional(Decimal{*units, length.places}.reduced()) : std::nullopt;
}

std::optional<Span> parse_span(std::string_view text) {
  if (const auto number = parse_decimal(text)) return Span{*number, false};
  if (const auto clock = parse_clock(text)) return Span{*clock, true};
  const std::size_t letters = text.find_last_of("0123456789") + 1;
  const std::optional<Decimal> number = parse_decimal(text.substr(0, letters));
  const Unit* const unit = unit_named(trimmed(text.substr(letters)));
  constexpr int kRoomForUnit = 6;
  if (!number || unit == nullptr || !number->at_places(number->places + kRoomForUnit)) {
    return std::nullopt;
  }
  return Span{Decimal{number->units * unit->seconds, number->places + unit->places}.reduced(),
              true};
}

}  // namespace locis::detail
