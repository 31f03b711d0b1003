// A time may be spread over several columns, and none of those may be left out.
#include <algorithm>
#include <cmath>

#include "reductions/io/recognise/column_order.hpp"
#include "reductions/io/recognise/time_columns.hpp"
#include "reductions/io/recognise/time_words.hpp"
#include "reductions/model/values/dates.hpp"

namespace locis::detail {
namespace {

/// Periods, hours, minutes and times such as 2359 are no larger.
constexpr double kLargestWithinDay = 2400;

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
    refuse(unused_days(), "a part of the time");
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
    const bool has_calendar = found.year || (found.date && holds(*found.date) == Holds::dates) ||
                              (found.t && holds(*found.t) == Holds::dates);
    const bool may_repeat = found.has_day() || counts_within_day() || is_a_day(*found.t);
    if (has_calendar || !may_repeat) return {};
    return varying([&](std::size_t column) {
      const bool is_day = profiles[column].holds_days() || holds(column) == Holds::dates ||
                          suggests_a_day(name(column));
      return is_day && (found.has_day() || !found.t || holds(*found.t) != Holds::numbers ||
                        !runs_on_across(column));
    });
  }

 private:
  template <class Test>
  Columns varying(const Test& test) const {
    return free_columns(
        [&](std::size_t column) { return profiles[column].distinct.size() > 1 && test(column); });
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

void warn_of_unused_day(const ColumnSearch& search) {
  const Columns days = TimeParts(search).unused_days();
  if (days.empty()) return;
  search.table.source().warn("column " + search.table.describe(days[0]) +
                             " is ignored; if it is the day of the time, add date= to --columns");
}

}  // namespace locis::detail
