#include "reductions/io/recognise/bare_times.hpp"

#include <algorithm>
#include <cmath>

#include "reductions/io/recognise/time_words.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/timed_problem.hpp"

namespace locis::detail {
namespace {

/// Numbers as hours and minutes, with the hours in the hundreds.
struct ClockDigits {
  bool are_valid = true;
  bool are_round = true;
  /// In decimal hours, they would be 9.15, 9.3 and 9.45.
  bool has_quarter = false;
};

ClockDigits as_clock_digits(const std::vector<double>& values, double factor) {
  ClockDigits digits;
  for (const double value : values) {
    const double scaled = std::round(value * factor);
    const auto minutes = static_cast<int>(std::fmod(scaled, 100));
    digits.are_valid &=
        std::abs(scaled - value * factor) < 1e-6 && scaled >= 0 && scaled <= 2400 && minutes < 60;
    digits.are_round &= minutes % 5 == 0;
    digits.has_quarter |= minutes > 0 && minutes % 15 == 0;
  }
  return digits;
}

}  // namespace

std::string find_clock_pattern(const ColumnSearch& columns, const TimedSettings& settings) {
  // By chance, so many numbers would have one that ends in 60 to 99.
  constexpr std::size_t kTellingCount = 15;
  const TimedColumns& found = columns.found;
  if (!found.t || unit_in_name(columns.name(*found.t))) return "";
  Fields fields = columns.profiles[*found.t].distinct;
  if (found.end)
    std::ranges::copy(columns.profiles[*found.end].distinct, std::back_inserter(fields));
  std::erase_if(fields, is_missing);
  Fields parts;
  for (const std::string& field : fields) {
    const auto span =
        split_span(field, [](std::string_view part) { return parse_decimal(part).has_value(); });
    span ? void(parts.insert(parts.end(), span->begin(), span->end())) : parts.push_back(field);
  }
  std::vector<double> values;
  for (const std::string& part : parts) {
    const std::optional<Decimal> number = parse_decimal(part);
    if (!number) return "";
    values.push_back(static_cast<double>(number->roughly()));
  }
  if (values.empty()) return "";
  const auto [least, largest] = std::ranges::minmax(values);
  const bool is_dotted = largest <= 24;
  const ClockDigits digits = as_clock_digits(values, is_dotted ? 100 : 1);
  const auto is_full = [&](const std::string& part) {
    return is_dotted ? part.size() > 3 && part.find_first_of(".,") == part.size() - 3
                     : part.size() == 4;
  };
  const bool is_padded =
      std::ranges::all_of(parts, is_full) &&
      (is_dotted || std::ranges::any_of(parts, [](const auto& part) { return part[0] == '0'; }));
  const bool is_by_day = least >= (is_dotted ? 5 : 500);
  if (!digits.are_valid || !(digits.are_round || values.size() >= kTellingCount) ||
      !(is_by_day || (is_padded && largest >= (is_dotted ? 5 : 500)))) {
    return "";
  }

  const TimedRules rules(settings);
  const bool has_unit =
      rules.resolves_seconds() || (found.duration && (!settings.duration_unit.empty() ||
                                                      unit_in_name(columns.name(*found.duration))));
  const bool counts_lengths =
      found.duration || rules.resolution || rules.hold > 0 || rules.weigh_by_labels;
  std::string pattern = is_dotted ? "%H.%M" : "%H%M";
  const Source& source = columns.table.source();
  const std::string column = "column " + columns.table.describe(*found.t);
  if (is_padded && has_unit && (!is_dotted || digits.has_quarter)) {
    source.note(column + " holds times of day, as with --time-format " + pattern);
    source.pin({"--time-format", pattern});
    return pattern;
  }
  // Small whole numbers are most often periods or steps, so it takes a unit beside them to doubt
  // that.
  if (is_dotted && !is_padded && !digits.has_quarter ? has_unit && found.duration
                                                     : counts_lengths) {
    source.offer({{"--time-format", pattern}});
    source.warn(column + " was read as plain numbers, but " + in_quotes(parts[0]) +
                " may be a time of day; if so, give --time-format " + pattern +
                ", and otherwise the unit, such as --time-format minutes");
  }
  return "";
}

void warn_of_inclusive_end(const ColumnSearch& columns, const TimedSettings& settings) {
  constexpr double kLeastEpoch = 1e8;
  const Column end = columns.found.end;
  if (!end || settings.inclusive_end || timed_column_choice(settings.columns).text_for("end"))
    return;
  const ColumnProfile& ends = columns.profiles[*end];
  const bool counts_whole_units =
      ends.holds_days() || (ends.only_counting_numbers && ends.largest < kLeastEpoch);
  if (!counts_whole_units ||
      !has_word(columns.name(*end), " last through thru inclusive incl letzter letzte "))
    return;
  const Source& source = columns.table.source();
  source.offer({{"--inclusive-end"}});
  source.warn(
      "a row was read as ending before the time in column " + columns.table.describe(*end) +
      "; give --inclusive-end if the row still holds that time, or name end= in --columns if not");
}

}  // namespace locis::detail
