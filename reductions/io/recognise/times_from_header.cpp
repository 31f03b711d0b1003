#include <algorithm>

#include "reductions/io/recognise/column_order.hpp"
#include "reductions/io/recognise/time_columns.hpp"
#include "reductions/io/recognise/time_words.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/dates.hpp"

namespace locis::detail {
namespace {

class HeaderTimes : ColumnSearch {
 public:
  explicit HeaderTimes(const ColumnSearch& search) : ColumnSearch(search) {}

  void find() {
    if (!found.has_time()) find_start();
    find_span(*this);
    if (!found.has_time() || found.has_length()) return;
    find_end();
    if (found.t && found.end && is_a_stay()) std::swap(found.t, found.end);
    if (!found.has_length()) find_duration();
  }

 private:
  /// A time of day goes with a day. Else the names that are known go before those that only
  /// suggest.
  Columns choose(Meaning known, bool (*suggests)(std::string_view, bool), Column& its_day) const {
    Columns exact = named(known);
    const Columns all = free_columns([&](std::size_t column) {
      const bool holds_times = holds(column) != Holds::text && holds(column) != Holds::numbers;
      return meaning(column) == known ||
             (profiles[column].has_values() && suggests(name(column), holds_times));
    });
    if (all.size() == 2 && !its_day) {
      for (const auto& [clock, day] : {std::pair(all[0], all[1]), std::pair(all[1], all[0])}) {
        if (holds(clock) != Holds::clocks || !profiles[day].holds_days()) continue;
        its_day = day;
        return {clock};
      }
    }
    return exact.empty() ? all : exact;
  }

  void find_start() {
    Columns times = choose(Meaning::time, suggests_start, found.date);
    if (times.empty()) return find_first_and_last() ? void() : find_day();
    // "start" and "end" may also be places, beside a time.
    if (times.size() > 1 && spelled(" start ") && spelled(" end ") &&
        named(Meaning::first_end).empty()) {
      std::erase(times, *spelled(" start "));
      if (table.width() - table.first_column() != 3) ask("more than one column may be the time");
      found.u = found.u.value_or(*spelled(" start "));
      found.v = found.v.value_or(*spelled(" end "));
    }
    // SocioPatterns repeats its seconds as a date.
    const auto repeats = [&](std::size_t column) {
      return holds(times[0]) == Holds::numbers && holds(column) == Holds::dates;
    };
    if (!std::all_of(times.begin() + 1, times.end(), repeats))
      ask("more than one column may be the time");
    found.t = times[0];
  }

  /// Times of day under other names are left to be known by their values.
  void find_day() {
    if (!holding(Holds::clocks).empty() || find_from_and_to()) return;
    Columns days = named(Meaning::date);
    const Columns dates = holding(Holds::dates);
    if (dates.size() > 1 && days.size() < 2) return;
    if (days.size() > 1 || (days.size() == 1 && holds(days[0]) != Holds::dates && !dates.empty())) {
      if (dates.size() != 1) ask("more than one column may be the time");
      days = dates;
    }
    if (dates.empty() && spelled(" month monat ") && (spelled(" year jahr ") || !days.empty())) {
      found.month = spelled(" month monat ");
      found.year = spelled(" year jahr ");
      found.day = spelled(" day dayofmonth tag ");
    } else if (!days.empty()) {
      found.t = days[0];
    } else if (dates.empty() && spelled(" hour ") && spelled(" minute ")) {
      found.hour = spelled(" hour ");
    }
  }

  /// As in "first day, last day" and "first lesson, last lesson".
  bool find_first_and_last() {
    const auto starting = [&](const char* word) {
      return free_columns([&](std::size_t column) {
        const std::vector<std::string> words = words_of(name(column));
        return words.size() > 1 && words[0] == word && !names_an_id(name(column));
      });
    };
    const Columns firsts = starting("first");
    const Columns lasts = starting("last");
    for (const std::size_t first : firsts) {
      for (const std::size_t last : lasts) {
        if (found.has_length() || !holding(Holds::clocks).empty() ||
            plain_name(name(first)).substr(5) != plain_name(name(last)).substr(4) ||
            !could_be_intervals(profiles[first], profiles[last])) {
          continue;
        }
        found.t = first;
        found.end = last;
        return true;
      }
    }
    return false;
  }

  /// As in "room, guest, from, to".
  bool find_from_and_to() {
    const Column from = spelled(" from ");
    const Column to = spelled(" to ");
    if (!from || !to || *from < table.first_column() + 2 || found.has_length()) return false;
    const bool may_be_ends = !named(Meaning::date).empty() && free_columns([&](std::size_t column) {
                                                                return holds(column) == Holds::text;
                                                              }).size() < 2;
    if (may_be_ends || !could_be_intervals(profiles[*from], profiles[*to])) return false;
    found.t = from;
    found.end = to;
    return true;
  }

  void find_end() {
    Columns ends = choose(Meaning::end_time, suggests_end, found.end_date);
    // A stop may be a bus stop.
    const auto holds_names = [&](std::size_t column) {
      const auto& fields = profiles[column].distinct;
      return holds(column) == Holds::text && std::ranges::any_of(fields, [](const auto& field) {
               return !is_missing(field) && sign_of_infinity(field) == 0 && !is_digit(field[0]);
             });
    };
    if (found.t && profiles[*found.t].has_values()) std::erase_if(ends, holds_names);
    if (ends.size() > 1) ask("more than one column may be the end");
    if (!ends.empty()) found.end = ends[0];
  }

  void find_duration() {
    Columns lengths = named(Meaning::duration);
    const bool counts_in_seconds = !found.t || profiles[*found.t].holds_times();
    if (lengths.empty()) {
      lengths = free_columns([&](std::size_t column) {
        const bool is_unit = words_of(name(column)).size() == 1 &&
                             suggests_a_duration(name(column)) && unit_in_name(name(column));
        return names_a_duration(name(column)) ||
               (counts_in_seconds && is_unit && holds(column) == Holds::numbers);
      });
    }
    if (lengths.size() > 1) ask("more than one column may be the end");
    if (!lengths.empty()) found.duration = lengths[0];
  }

  /// A trip departs and then arrives, and a stay does the opposite. Times of day may pass midnight,
  /// so there the order of the columns and the shorter reading have a vote too.
  bool is_a_stay() {
    if (!suggests_departure(name(*found.t)) || !suggests_arrival(name(*found.end))) return false;
    const bool has_own_days = found.date && found.end_date;
    const ColumnProfile& departure = profiles[*found.t];
    const ColumnProfile& arrival = profiles[*found.end];
    const std::size_t stays = rows_in_order(arrival, departure);
    const std::size_t trips = rows_in_order(departure, arrival);
    if (has_own_days) {
      const std::size_t days_of_stays =
          rows_in_order(profiles[*found.end_date], profiles[*found.date]);
      const std::size_t days_of_trips =
          rows_in_order(profiles[*found.date], profiles[*found.end_date]);
      const bool stay =
          days_of_stays + days_of_trips > 0 ? days_of_stays > days_of_trips : stays > trips;
      if (stay) std::swap(found.date, found.end_date);
      return stay;
    }
    if (holds(*found.t) != Holds::clocks) return stays > trips;
    std::size_t short_stays = 0;
    for (std::size_t row = 0; row < arrival.value_of_row.size(); ++row) {
      const double length = departure.value_of_row[row] - arrival.value_of_row[row];
      short_stays +=
          (length > 0 && length < kSecondsPerDay / 2.0) || length < -kSecondsPerDay / 2.0 ? 1 : 0;
    }
    return (stays > trips ? 1 : 0) + (2 * short_stays > stays + trips ? 1 : 0) +
               (found.end < found.t ? 1 : 0) >=
           2;
  }
};

}  // namespace

void find_span(const ColumnSearch& search) {
  TimedColumns& found = search.found;
  if (!found.t || found.has_length()) return;
  const ColumnProfile& times = search.profiles[*found.t];
  // Periods such as 1-3 look like codes, and count as spans only in the column of the time.
  const auto is_span = [](const std::string& field) {
    return split_span(field, [](std::string_view part) { return parse_decimal(part).has_value(); })
        .has_value();
  };
  if (times.has_spans ||
      (!times.has_values() && !times.distinct.empty() && is_span(times.distinct[0])))
    found.end = found.t;
}

void times_from_header(ColumnSearch& search) { HeaderTimes(search).find(); }

}  // namespace locis::detail
