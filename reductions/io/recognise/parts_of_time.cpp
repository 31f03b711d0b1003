// A time may be spread over several columns, and none of those may be left out.
#include <algorithm>
#include <cmath>

#include "reductions/io/recognise/column_order.hpp"
#include "reductions/io/recognise/time_columns.hpp"
#include "reductions/io/recognise/time_words.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/dates.hpp"

namespace locis::detail {
namespace {

/// Periods, hours, minutes and times such as 2359 are no larger.
constexpr double kLargestWithinDay = 2400;

/// "Europe/Oslo", "CET", "+01:00" or "UTC-5".
bool is_zone(const std::string& field) {
  if (const std::size_t slash = field.find('/'); slash != std::string::npos)
    return is_among(field.substr(0, slash),
                    " Africa America Asia Atlantic Australia Europe Pacific US Etc ");
  if (is_among(field,
               " EST EDT CST CDT MST MDT PST PDT ET CT MT PT CET CEST EET EEST WET BST IST JST KST "
               "AEST AEDT SGT HKT MSK MEZ MESZ "))
    return true;
  const std::optional<Moment> moment = parse_moment("2000-01-01 00:00 " + field);
  return moment && moment->has_zone && (field.size() > 3 || is_letter(field[0]));
}

class TimeParts : ColumnSearch {
 public:
  explicit TimeParts(const ColumnSearch& search) : ColumnSearch(search) {}

  void join() {
    if (!has_part_of_day()) find_part_of_day();
    if (found.hour && !found.minute) found.minute = spelled(" minute min ");
    if (found.minute && !found.second) found.second = spelled(" second sec ");
    if (!found.has_day() && counts_within_day()) find_day();
  }

  void ask_about_unused() const {
    const auto refuse = [&](const Columns& columns, const char* role) {
      if (!columns.empty()) ask("column " + table.describe(columns[0]) + " may be " + role);
    };
    refuse(unused_days(), "a part of the time, such as a weekday or a week");
    if (!has_part_of_day()) {
      refuse(varying([&](std::size_t column) {
               return holds(column) == Holds::clocks || suggests_part_of_day(name(column));
             }),
             "a part of the time");
    }
    if (found.has_length()) return;
    refuse(free_columns([&](std::size_t column) { return may_be_length(column); }),
           "the end or a duration");
  }

  /// Those that tell apart what the time so far does not.
  Columns unused_days() const {
    const bool may_repeat = found.has_day() || counts_within_day() || is_a_day(*found.t);
    if (has_calendar() || !may_repeat) return {};
    return varying([&](std::size_t column) {
      const bool is_day = profiles[column].holds_days() || holds(column) == Holds::dates ||
                          suggests_a_day(name(column)) || says_when_row_repeats(column);
      return is_day && (found.has_day() || !found.t || holds(*found.t) != Holds::numbers ||
                        !runs_on_across(column));
    });
  }

  void warn_of_zones_and_repeats() const {
    const auto warn = [&](const Columns& columns, const char* doubt) {
      if (!columns.empty())
        table.source().warn("column " + table.describe(columns[0]) + " is ignored, but " + doubt);
    };
    warn(varying([&](std::size_t column) { return has_local_times() && holds_zones(column); }),
         "seems to hold the zones of the times, which are compared as they are written; write each "
         "time with its offset");
    warn(
        varying([&](std::size_t column) {
          return has_calendar() && (says_when_row_repeats(column) || picks_days_of_span(column));
        }),
        "seems to say on which weekdays or in which weeks a row repeats, while each row is read as "
        "one time; give each date a row of its own");
  }

 private:
  /// A column that --where tests is accounted for.
  template <class Test>
  Columns varying(const Test& test) const {
    return free_columns([&](std::size_t column) {
      const ColumnProfile& profile = profiles[column];
      return profile.distinct.size() + (profile.has_blanks() ? 1 : 0) > 1 &&
             !table.layout().has_condition_on(column) && test(column);
    });
  }

  bool has_calendar() const {
    return found.year || (found.date && holds(*found.date) == Holds::dates) ||
           (found.t && holds(*found.t) == Holds::dates &&
            !parse_time_of_week(profiles[*found.t].fields[0]));
  }
  bool has_local_times() const {
    if (!found.t || !profiles[*found.t].holds_times()) return found.hour.has_value();
    const auto first = parse_moment(profiles[*found.t].fields[0]);
    return !first || !first->has_zone;
  }
  bool holds_zones(std::size_t column) const {
    return has_word(name(column), " timezone tz tzid offset zeitzone ") ||
           plain_name(name(column)).ends_with("timezone") ||
           (plain_name(name(column)) == "zone" && profiles[column].least < 0) ||
           std::ranges::all_of(profiles[column].distinct, is_zone);
  }
  /// It lists days or weeks, or it is one of the columns Monday, Tuesday and so on.
  bool says_when_row_repeats(std::size_t column) const {
    return profiles[column].holds_repeats() ||
           (name(column).size() > 2 && parse_weekday(name(column)));
  }
  /// As a weekday does beside the first and the last date of a term.
  bool picks_days_of_span(std::size_t column) const {
    const Column first = found.date ? found.date : found.t;
    const Column last = found.date ? found.end_date : found.end;
    if (holds(column) != Holds::weekdays || !first || !last) return false;
    const std::vector<double>& starts = profiles[*first].value_of_row;
    for (std::size_t row = 0; row < starts.size(); ++row) {
      if (profiles[*last].value_of_row[row] - starts[row] >= 7.0 * kSecondsPerDay) return true;
    }
    return false;
  }

  bool is_a_day(std::size_t column) const {
    return profiles[column].holds_days() ||
           (meaning(column) == Meaning::date && holds(column) != Holds::dates &&
            profiles[column].largest < kLargestWithinDay);
  }
  bool has_part_of_day() const { return found.hour || (found.t && !is_a_day(*found.t)); }
  bool counts_within_day() const {
    if (!found.t) return true;
    const ColumnProfile& time = profiles[*found.t];
    return time.holds == Holds::clocks || (time.holds == Holds::numbers && !is_a_day(*found.t) &&
                                           time.least >= 0 && time.largest <= kSecondsPerDay);
  }

  void find_part_of_day() {
    if (found.end) return;
    const Columns parts = free_columns([&](std::size_t column) {
      return holds(column) == Holds::numbers &&
             is_among(plain_name(name(column)),
                      " hour hourofday period slot timeslot shift stunde ");
    });
    if (parts.size() != 1) return;
    if (found.t) found.date = std::exchange(found.t, std::nullopt);
    (plain_name(name(parts[0])).starts_with("hour") ? found.hour : found.t) = parts[0];
  }

  void find_day() {
    Columns days = holding(Holds::dates);
    const bool are_numbers = found.t && holds(*found.t) == Holds::numbers;
    if (are_numbers)
      std::erase_if(days, [&](std::size_t column) { return !profiles[column].holds_days(); });
    if (days.empty() && spelled(" month monat ") && spelled(" day dayofmonth tag ")) {
      if (are_numbers && profiles[*found.t].largest > kLargestWithinDay) return;
      found.year = spelled(" year jahr ");
      found.month = spelled(" month monat ");
      found.day = spelled(" day dayofmonth tag ");
      return;
    }
    if (days.empty()) days = holding(Holds::weekdays);
    if (const Column day = spelled(" day date weekday dayofweek dow tag "); day && days.empty())
      days = {*day};
    if (days.empty() || (are_numbers && runs_on_across(days[0]))) return;
    if (days.size() > 1) ask("more than one column may be the day, which date= names");
    found.date = days[0];
  }

  /// Whether the numbers in `t` go on counting from day to day, and so need no day.
  bool runs_on_across(std::size_t day) const {
    constexpr double kHoursOfDay = 24;
    const ColumnProfile& time = profiles[*found.t];
    if (time.largest <= kHoursOfDay) return false;
    if (time.largest <= kLargestWithinDay && found.end && !profiles[day].is_constant())
      return false;
    std::vector<std::pair<double, std::string_view>> rows;
    for (std::size_t row = 0; row < time.fields.size(); ++row) {
      if (!std::isnan(time.value_of_row[row]))
        rows.emplace_back(time.value_of_row[row], profiles[day].fields[row]);
    }
    std::ranges::sort(rows);
    std::size_t changes = 0;
    for (std::size_t row = 1; row < rows.size(); ++row) {
      if (rows[row].second == rows[row - 1].second) continue;
      if (rows[row].first == rows[row - 1].first) return false;
      ++changes;
    }
    return changes < profiles[day].distinct.size();
  }

  bool may_be_length(std::size_t column) const {
    if (suggests_a_duration(name(column))) return true;
    if (!found.t || !profiles[column].holds_times() || holds(column) != holds(*found.t))
      return false;
    const ColumnProfile& start = profiles[*found.t];
    return rows_in_order(start, profiles[column]) > 0 &&
           10 * rows_in_order(profiles[column], start) <= start.values.size();
  }
};

}  // namespace

void join_day_and_time(ColumnSearch& search) { TimeParts(search).join(); }

void ask_about_unused_times(const ColumnSearch& search) { TimeParts(search).ask_about_unused(); }

void warn_of_zones_and_repeats(const ColumnSearch& search) {
  TimeParts(search).warn_of_zones_and_repeats();
}

void warn_of_unused_day(const ColumnSearch& search) {
  const Columns days = TimeParts(search).unused_days();
  if (days.empty()) return;
  search.table.source().warn("column " + search.table.describe(days[0]) +
                             " is ignored; if it is the day of the time, add date= to --columns");
}

}  // namespace locis::detail
