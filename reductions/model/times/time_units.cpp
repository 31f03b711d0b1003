#include "reductions/model/times/time_units.hpp"

#include "reductions/io/recognise/time_words.hpp"

namespace locis::detail {
namespace {

std::optional<Decimal> unit_of_durations(const ColumnSearch& columns, const std::string& given) {
  if (!columns.found.duration && !given.empty())
    throw Error("--duration-unit needs a column of durations");
  if (!columns.found.duration) return std::nullopt;
  if (given.empty()) return unit_in_name(columns.name(*columns.found.duration));
  if (const auto unit = unit_named(given)) return unit;
  throw Error("--duration-unit takes a unit such as seconds, minutes or days, and not " +
              in_quotes(given));
}

/// Beside times that are whole minutes, a duration of 45 is hardly in seconds.
void check_durations_are_seconds(const ColumnSearch& columns, bool were_named) {
  constexpr double kLongestInDoubt = 600;
  const TimedColumns& found = columns.found;
  const ColumnProfile& lengths = columns.profiles[*found.duration];
  const bool has_seconds = found.second || (found.t && !columns.profiles[*found.t].counts_in(60));
  if (lengths.holds != ColumnSearch::Holds::numbers || lengths.largest >= kLongestInDoubt ||
      has_seconds)
    return;
  const std::string column = "column " + columns.table.describe(*found.duration);
  const std::string flag = "; give --duration-unit minutes, hours, days or seconds";
  if (!were_named)
    columns.table.lines().fail_at(0, "the durations in " + column + " have no unit" + flag);
  columns.table.lines().warn("the durations in " + column + " are taken as seconds" + flag);
}

}  // namespace

TimeUnits time_units_of(const std::optional<Decimal>& unit, bool needs_seconds) {
  TimeUnits units{.are_known = unit.has_value()};
  if (!unit) return units;
  // Times stay integers where they can. A second is no decimal fraction of a minute, though.
  if (unit->units == 1) {
    units.seconds = Decimal{1, -unit->places}.reduced();
  } else if (needs_seconds) {
    units.times = units.durations = *unit;
  }
  return units;
}

TimeUnits time_units_of(const ColumnSearch& columns, const TimedSettings& settings,
                        const std::optional<Span>& resolution) {
  constexpr double kLeastEpoch = 1e8;
  constexpr double kYear5000 = 1e11;
  const TimedColumns& found = columns.found;
  const bool are_numbers = found.t && columns.holds(*found.t) == ColumnSearch::Holds::numbers &&
                           settings.time_format.find('%') == std::string::npos;
  std::optional<Decimal> unit = TimeFormat(settings.time_format).unit;
  if (!unit && are_numbers) unit = unit_in_name(columns.name(*found.t));
  const std::optional<Decimal> of_durations = unit_of_durations(columns, settings.duration_unit);
  const bool resolves_seconds = resolution && resolution->in_seconds;
  const bool has_spelled_durations =
      found.duration && columns.holds(*found.duration) != ColumnSearch::Holds::numbers;
  TimeUnits units =
      time_units_of(unit, resolves_seconds || found.has_day() || has_spelled_durations ||
                              (of_durations && of_durations != unit));
  if (found.has_day() && unit) units = {*unit, *unit, {1, 0}, true};
  if (!found.duration) return units;

  std::vector<std::string>& notes = columns.table.lines().reading().notes;
  if (!of_durations) {
    if (!are_numbers)
      check_durations_are_seconds(
          columns, timed_column_choice(settings.columns).text_for("duration").has_value());
  } else if (are_numbers && !unit && columns.profiles[*found.t].largest >= kYear5000) {
    columns.table.lines().fail_at(0,
                                  "the durations have a unit, and the times none; give "
                                  "--time-format milliseconds or the like");
  } else if (are_numbers && !unit && !resolves_seconds &&
             columns.profiles[*found.t].least < kLeastEpoch) {
    notes.emplace_back("times are taken to be in the unit of the durations; see --time-format");
  } else if (of_durations != unit || units.times != Decimal{1, 0}) {
    units.durations = *product_of(*of_durations, units.seconds);
    notes.push_back("a duration of 1 is " + to_text(*of_durations) + " s");
  }
  return units;
}

}  // namespace locis::detail
