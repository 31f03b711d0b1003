#include "reductions/io/recognise/units.hpp"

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
void check_durations_are_seconds(const ColumnSearch& columns, const std::string& time_format,
                                 bool were_named) {
  constexpr double kLongestInDoubt = 600;
  const TimedColumns& found = columns.found;
  const ColumnProfile& lengths = columns.profiles[*found.duration];
  const bool has_seconds = found.second ||
                           (found.t && columns.profiles[*found.t].holds_times() &&
                            !columns.profiles[*found.t].counts_in(60)) ||
                           time_format.find_first_of("STs") != std::string::npos;
  if (lengths.holds != ColumnSearch::Holds::numbers || lengths.largest >= kLongestInDoubt ||
      has_seconds)
    return;
  const std::string column = "column " + columns.table.describe(*found.duration);
  const std::string flag = "; give --duration-unit minutes, hours, days or seconds";
  for (const char* unit : {"minutes", "seconds"})
    columns.table.source().offer({{"--duration-unit", unit}});
  if (!were_named)
    columns.table.source().fail_at(0, "the durations in " + column + " have no unit" + flag);
  columns.table.source().warn("the durations in " + column + " are taken as seconds" + flag);
}

void check_numbers_are_seconds(const RowTimes& times, const Source& source) {
  constexpr Wide kYear5000 = 100'000'000'000;
  const std::size_t rows = times.starts.size();
  bool like_dates = rows > 0 && !times.has(RowTimes::kOpenStart, 0);
  bool like_serial_days = true;
  bool has_fractions = false;
  for (std::size_t row = 0; row < rows; row += 1 + rows / 1000) {
    if (times.has(RowTimes::kOpenStart, row)) continue;
    const Decimal time = times.starts[row];
    if (time.units >= Decimal{kYear5000, 0}.at_places(time.places).value_or(time.units + 1)) {
      source.fail_at(0, "--resolution has a unit, but " + to_text(time) +
                            " is hardly in seconds; give --time-format milliseconds, microseconds, "
                            "nanoseconds or seconds");
    }
    // A spreadsheet counts days from 1899, and these are the years 1982 to 2064.
    like_serial_days = like_serial_days &&
                       time.units >= Decimal{30'000, 0}.at_places(time.places) &&
                       time.units < Decimal{60'000, 0}.at_places(time.places);
    has_fractions = has_fractions || time.places > 0;
    like_dates = like_dates && time.units >= 19'000'000 && time.units < 21'000'000 &&
                 parse_moment(to_text(time) + "T00");
  }
  if (like_dates) {
    source.fail_at(0,
                   "--resolution has a unit, but the times may be dates or seconds; give "
                   "--time-format %Y%m%d or --time-format seconds");
  }
  if (like_serial_days && has_fractions) {
    source.fail_at(0,
                   "--resolution has a unit, but the times may be a spreadsheet's days or seconds; "
                   "save them as dates, or give --time-format seconds");
  }
  source.note("times are taken as seconds");
}

}  // namespace

TimeUnits find_time_units(const ColumnSearch& columns, const TimedSettings& settings,
                          bool resolves_seconds) {
  constexpr double kLeastEpoch = 1e8;
  constexpr double kYear5000 = 1e11;
  const TimedColumns& found = columns.found;
  const bool are_numbers = found.t && columns.holds(*found.t) == ColumnSearch::Holds::numbers &&
                           settings.time_format.find('%') == std::string::npos;
  std::optional<Decimal> unit = TimeFormat(settings.time_format).unit;
  if (!unit && are_numbers) unit = unit_in_name(columns.name(*found.t));
  const std::optional<Decimal> of_durations = unit_of_durations(columns, settings.duration_unit);
  const bool has_spelled_durations =
      found.duration && columns.holds(*found.duration) != ColumnSearch::Holds::numbers;
  TimeUnits units =
      time_units_of(unit, resolves_seconds || found.has_day() || has_spelled_durations ||
                              (of_durations && of_durations != unit));
  if (found.has_day() && unit) units = {*unit, *unit, {1, 0}, unit};
  if (!found.duration) return units;

  std::vector<std::string>& notes = columns.table.source().reading().notes;
  if (!of_durations) {
    if (!are_numbers)
      check_durations_are_seconds(
          columns, settings.time_format,
          timed_column_choice(settings.columns).text_for("duration").has_value());
  } else if (are_numbers && !unit && columns.profiles[*found.t].largest >= kYear5000) {
    columns.table.source().fail_at(0,
                                   "the durations have a unit, and the times none; give "
                                   "--time-format milliseconds or the like");
  } else if (are_numbers && !unit && !resolves_seconds &&
             columns.profiles[*found.t].least < kLeastEpoch) {
    notes.emplace_back("times are taken to be in the unit of the durations; see --time-format");
    if (!found.has_day()) units.of_numbers = of_durations;
  } else if (of_durations != unit || units.times != Decimal{1, 0}) {
    units.durations = *product_of(*of_durations, units.seconds);
    notes.push_back("a duration of 1 is " + to_text(*of_durations) + " s");
  }
  return units;
}

void check_times_are_seconds(const RowTimes& times, const Source& source) {
  if (times.units.are_known()) return;
  if (times.style.spelling == Spelling::number) check_numbers_are_seconds(times, source);
  if (!times.style.count_periods) return;
  source.fail_at(0,
                 "--resolution has a unit, but the times within a day have none; give "
                 "--time-format hours, minutes or seconds");
}

}  // namespace locis::detail
