#include "reductions/io/recognise/timed_columns.hpp"

#include <algorithm>

#include "reductions/io/recognise/column_order.hpp"
#include "reductions/io/recognise/ends.hpp"
#include "reductions/io/recognise/ignored_columns.hpp"
#include "reductions/io/recognise/time_columns.hpp"

namespace locis::detail {
namespace {

class TimedEnds : ColumnSearch {
 public:
  explicit TimedEnds(const ColumnSearch& search) : ColumnSearch(search) {}

  void find() {
    if (open_ends() > 0) find_in_header();
    if (open_ends() > 0) find_in_data();
  }

  void ask_about_third_end() const {
    const Columns unused = unused_columns(table, roles_of(found));
    if (const Column third = find_third_end(table, profiles, *found.u, *found.v, unused)) {
      ask("column " + table.describe(*third) + " looks like a third end, and a contact has two");
    }
  }

 private:
  std::size_t open_ends() const { return (found.u ? 0 : 1) + (found.v ? 0 : 1); }

  void find_in_header() {
    const Columns firsts = found.u ? Columns{*found.u} : named(Meaning::first_end);
    const Columns seconds = found.v ? Columns{*found.v} : named(Meaning::second_end);
    if (firsts.empty() || seconds.empty()) return;
    if (firsts.size() > 1 || seconds.size() > 1) ask("more than two columns may be the ends");
    found.u = firsts[0];
    found.v = seconds[0];
  }

  void find_in_data() {
    Columns rest = unused_columns(table, roles_of(found));
    const auto drop = [&](const auto& is_no_end, std::size_t to_keep) {
      if (rest.size() >= std::ranges::count_if(rest, is_no_end) + to_keep)
        std::erase_if(rest, is_no_end);
    };
    // As in "v, w, t", w may be an end.
    drop([&](std::size_t column) { return meaning(column) == Meaning::weight; },
         open_ends() + (found.has_time() ? 0 : 1));
    const std::size_t with_times = rest.size();
    drop([&](std::size_t column) { return profiles[column].holds_times(); }, open_ends());
    drop([&](std::size_t column) { return holds(column) == Holds::weekdays; }, open_ends());
    drop([&](std::size_t column) { return profiles[column].holds_repeats(); }, open_ends());
    if (!found.has_time() && rest.size() == with_times) keep_clear_of_times(rest);
    if (rest.size() < open_ends()) ask("two ends and a time need three columns");
    const Columns ends = choose_ends(table, profiles, rest, open_ends());
    if (!found.u) found.u = ends.front();
    if (!found.v) found.v = ends.back();
  }

  /// The times are numbers then, and stand before the ends or after them.
  void keep_clear_of_times(Columns& rest) const {
    if (open_ends() == 2 && rest.size() >= 3) {
      const auto is_text = [&](std::size_t place) { return holds(rest[place]) == Holds::text; };
      const bool two_times =
          rest.size() == 4 && !is_text(0) && !is_text(1) && is_text(2) && is_text(3);
      const std::optional<bool> time_first = time_comes_first(profiles, rest[0]);
      if (!two_times && !time_first) {
        offer({.u = rest[0], .v = rest[1], .t = rest[2]});
        offer({.u = rest[1], .v = rest[2], .t = rest[0]});
        ask("the time cannot be told from the ends");
      }
      rest.erase(rest.begin(), rest.begin() + (two_times ? 2 : *time_first ? 1 : 0));
    }
    const auto later =
        rest.begin() + static_cast<std::ptrdiff_t>(std::min(open_ends(), rest.size()));
    rest.erase(std::remove_if(later, rest.end(),
                              [&](std::size_t column) { return holds(column) != Holds::text; }),
               rest.end());
  }
};

}  // namespace

TimedColumns recognise_columns(const Table& table, const ColumnProfiles& profiles,
                               const ColumnChoice& choice) {
  TimedColumns found = chosen_timed_columns(table, choice);
  ColumnSearch search(table, profiles, found);
  const bool has_named_time = found.t || found.hour;
  if (table.width() < table.first_column() + 3)
    search.ask("two ends and a time need three columns");
  if (!has_named_time) times_from_header(search);
  if (!has_named_time && found.has_time()) join_day_and_time(search);
  TimedEnds(search).find();
  if (!found.has_time()) {
    times_from_data(search);
    times_from_header(search);
    join_day_and_time(search);
  }
  find_span(search);
  has_named_time ? warn_of_unused_day(search) : ask_about_unused_times(search);
  if (!choice.names_both_ends()) TimedEnds(search).ask_about_third_end();
  warn_of_zones_and_repeats(search);
  warn_of_ignored_columns(table, profiles, *found.u, *found.v,
                          unused_columns(table, roles_of(found)));
  if (found.end_date && !found.end) throw Error("--columns takes end_date= only with end=");
  return found;
}

}  // namespace locis::detail
