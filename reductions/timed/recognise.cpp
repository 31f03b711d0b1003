#include "reductions/timed/recognise.hpp"

#include <algorithm>

#include "reductions/timed/column_profile.hpp"

namespace locis::detail {
namespace {

using Columns = std::vector<std::size_t>;
using Holds = ColumnProfile::Holds;

/// Fills the roles that are still open, and never changes one that is taken.
class Recogniser {
 public:
  Recogniser(const TableReader& table, TimedColumns& found)
      : table_(table), found_(found), profiles_(profile_columns(table)) {}

  void run() {
    if (table_.width() < table_.first_column() + 3) ask("two ends and a time need three columns");
    if (!found_.t) times_from_header();
    if (!found_.u || !found_.v) ends_from_header();
    if (!found_.u || !found_.v) ends_from_data();
    if (!found_.t) times_from_data();
  }

 private:
  [[noreturn]] void ask(const std::string& doubt) const {
    table_.lines().fail_at(0, doubt +
                                  "; say which is which, as in --columns u=1,v=2,t=3 (with "
                                  "end= or duration= for intervals); " +
                                  list_columns(table_));
  }

  /// The columns with no role yet that pass the test.
  template <class Test>
  Columns free_columns(const Test& test) const {
    Columns columns;
    const ColumnRoles roles = found_.roles();
    for (std::size_t column = table_.first_column(); column < table_.width(); ++column) {
      const auto takes_it = [&](const auto& role) { return role.second == column; };
      if (std::ranges::none_of(roles, takes_it) && test(column)) columns.push_back(column);
    }
    return columns;
  }
  Meaning meaning(std::size_t column) const {
    return table_.header().empty() ? Meaning::unknown : meaning_of(table_.header()[column]);
  }
  Columns named(Meaning wanted) const {
    return free_columns([&](std::size_t column) { return meaning(column) == wanted; });
  }
  Column spelled(std::string_view name) const {
    const Columns columns = free_columns([&](std::size_t column) {
      return !table_.header().empty() && plain_name(table_.header()[column]) == name;
    });
    return columns.empty() ? Column() : columns[0];
  }
  Holds holds(std::size_t column) const { return profiles_[column].holds; }

  void times_from_header() {
    Columns times = named(Meaning::time);
    const Columns dates = named(Meaning::date);
    if (times.empty() && dates.empty()) return times_from_and_to();
    if (times.empty()) times = dates;
    // "start" and "end" may also be places, beside a time.
    if (times.size() > 1 && spelled("start") && spelled("end") &&
        named(Meaning::first_end).empty()) {
      std::erase(times, *spelled("start"));
      if (table_.width() - table_.first_column() == 3) {
        found_.t = times[0];
        return;
      }
      ask("more than one column may be the time");
    }
    // SocioPatterns repeats its seconds as a date.
    const auto repeats = [&](std::size_t column) {
      return holds(times[0]) == Holds::numbers && holds(column) == Holds::dates;
    };
    if (!std::all_of(times.begin() + 1, times.end(), repeats)) {
      ask("more than one column may be the time");
    }
    found_.t = times[0];
    if (!found_.date && holds(times[0]) == Holds::clocks) found_.date = day_of_clocks();
    if (!found_.end && !found_.duration) length_from_header();
  }

  Column day_of_clocks() const {
    const Columns days =
        free_columns([&](std::size_t each) { return holds(each) == Holds::dates; });
    if (days.size() > 1) ask("more than one column may be the day, which date= names");
    return days.empty() ? Column() : days[0];
  }

  void length_from_header() {
    const Columns ends = named(Meaning::end_time);
    const Columns lengths = ends.empty() ? named(Meaning::duration) : ends;
    if (lengths.size() > 1) ask("more than one column may be the end");
    if (!lengths.empty()) (ends.empty() ? found_.duration : found_.end) = lengths[0];
  }

  /// As in "room, guest, from, to".
  void times_from_and_to() {
    const Column from = spelled("from");
    const Column to = spelled("to");
    if (!from || !to || *from < table_.first_column() + 2 || found_.end || found_.duration) return;
    if (!could_be_intervals(profiles_[*from], profiles_[*to])) return;
    found_.t = from;
    found_.end = to;
  }

  void ends_from_header() {
    const Columns firsts = found_.u ? Columns{*found_.u} : named(Meaning::first_end);
    const Columns seconds = found_.v ? Columns{*found_.v} : named(Meaning::second_end);
    if (firsts.empty() || seconds.empty()) return;
    if (firsts.size() > 1 || seconds.size() > 1) ask("more than two columns may be the ends");
    found_.u = firsts[0];
    found_.v = seconds[0];
  }

  void ends_from_data() {
    Columns rest = free_columns([&](std::size_t each) { return meaning(each) != Meaning::weight; });
    if (!found_.t && !found_.u && !found_.v && rest.size() >= 3) drop_leading_times(rest);
    if (rest.size() > 2 && !table_.header().empty() &&
        plain_name(table_.header()[rest[0]]) == "id") {
      ask("the ends cannot be told from the other columns");
    }
    std::size_t next = 0;
    for (Column* end : {&found_.u, &found_.v}) {
      if (*end) continue;
      if (next == rest.size()) ask("two ends and a time need three columns");
      *end = rest[next++];
    }
  }

  void drop_leading_times(Columns& rest) {
    const auto is_text = [&](std::size_t place) { return holds(rest[place]) == Holds::text; };
    const bool two_times =
        rest.size() >= 4 && !is_text(0) && !is_text(1) &&
        (holds(rest[1]) != Holds::numbers || (rest.size() == 4 && is_text(2) && is_text(3)));
    const std::optional<bool> time_first = time_comes_first(profiles_, rest[0]);
    if (!two_times && !time_first) ask("the time cannot be told from the ends");
    rest.erase(rest.begin(), rest.begin() + (two_times ? 2 : *time_first ? 1 : 0));
  }

  void times_from_data() {
    Columns times = free_columns([&](std::size_t column) {
      return holds(column) != Holds::text && meaning(column) != Meaning::weight;
    });
    // With one column left, the error about its first bad value says more than a question would.
    if (times.empty()) times = free_columns([](std::size_t) { return true; });
    // SocioPatterns follows "t i j" with a class for each end.
    if (times.size() == 3 && times[0] < found_.u && times[1] > found_.v) times.resize(1);
    if (times.size() == 2) return times_from_two(times[0], times[1]);
    if (times.size() != 1) ask("the time cannot be told from the other columns");
    found_.t = times[0];
  }

  void times_from_two(std::size_t first, std::size_t second) {
    const ColumnProfile& a = profiles_[first];
    const ColumnProfile& b = profiles_[second];
    const bool is_weight = a.holds == Holds::numbers && first > found_.v && b.has_values() &&
                           (10 * a.largest < b.largest || b.holds != Holds::numbers ||
                            a.distinct == std::vector<std::string>{"1"});
    if (a.holds == Holds::dates && b.holds == Holds::clocks && !found_.date) {
      found_.date = first;
      found_.t = second;
    } else if (is_weight) {
      found_.t = second;
    } else if (second == first + 1 && could_be_intervals(a, b) && !found_.end && !found_.duration) {
      found_.t = first;
      found_.end = second;
    } else {
      ask("columns " + table_.describe(first) + " and " + table_.describe(second) +
          " may each be a time, an end, a duration or a weight");
    }
  }

  const TableReader& table_;
  TimedColumns& found_;
  std::vector<ColumnProfile> profiles_;
};

}  // namespace

ColumnChoice timed_column_choice(std::string_view text) {
  std::vector<std::string> roles;
  for (const auto& [role, column] : TimedColumns().roles()) roles.push_back(role);
  return {text, roles};
}

TimedColumns recognise_columns(const TableReader& table, const ColumnChoice& choice) {
  const auto given = [&](const char* role) { return choice.find(role, table); };
  TimedColumns found{given("u"),        given("v"),    given("t"),     given("end"),
                     given("duration"), given("date"), given("weight")};
  if (found.end && found.duration) throw Error("--columns takes end= or duration=, not both");
  if (!found.u || !found.v || !found.t) Recogniser(table, found).run();
  show_columns(table, found.roles());
  return found;
}

}  // namespace locis::detail
