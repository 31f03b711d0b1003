#include <tuple>

#include "reductions/io/recognise/column_order.hpp"
#include "reductions/io/recognise/time_columns.hpp"

namespace locis::detail {
namespace {

class DataTimes : ColumnSearch {
 public:
  explicit DataTimes(const ColumnSearch& search) : ColumnSearch(search) {}

  void find() {
    Columns times = free_columns([&](std::size_t column) {
      return holds(column) != Holds::text && holds(column) != Holds::weekdays &&
             meaning(column) != Meaning::weight;
    });
    if (find_clocks(times.size())) return;
    const Columns dates = holding(Holds::dates);
    if (dates.size() == 2 && !table.header().empty()) return find_among_two(dates[0], dates[1]);
    if (times.empty()) times = holding(Holds::weekdays);
    // With one column left, the error about its first bad value says more than a question would.
    if (times.empty()) times = free_columns([](std::size_t) { return true; });
    // SocioPatterns follows "t i j" with a class for each end.
    if (times.size() == 3 && times[0] < found.u && times[1] > found.v) times.resize(1);
    if (times.size() == 2) return find_among_two(times[0], times[1]);
    if (times.size() != 1) ask("the time cannot be told from the other columns");
    found.t = times[0];
    if (holds(times[0]) == Holds::numbers && !name(times[0]).empty())
      table.source().mark_far_fetched();
  }

 private:
  /// One or two times of day, with no day, one, or one each. Beside a single one, a number might
  /// be its duration.
  bool find_clocks(std::size_t candidates) {
    const Columns clocks = holding(Holds::clocks);
    const Columns dates = holding(Holds::dates);
    if (clocks.empty() || clocks.size() > (found.has_length() ? 1 : 2) ||
        dates.size() > clocks.size())
      return false;
    if (clocks.size() == 1 && candidates > 1 + dates.size() && !profiles[clocks[0]].has_spans)
      return false;
    found.t = clocks[0];
    if (clocks.size() == 2) found.end = clocks[1];
    if (dates.size() == 2 && !found.date)
      std::tie(found.date, found.end_date) = std::tie(dates[0], dates[1]);
    return true;
  }

  void find_among_two(std::size_t first, std::size_t second) {
    const ColumnProfile& a = profiles[first];
    const ColumnProfile& b = profiles[second];
    const bool is_weight = a.holds == Holds::numbers && first > found.v && b.has_values() &&
                           (10 * a.largest < b.largest || b.holds != Holds::numbers ||
                            a.distinct == std::vector<std::string>{"1"});
    const bool are_neighbours = second == first + 1 || a.holds == Holds::dates;
    if (is_weight) {
      found.t = second;
    } else if (are_neighbours && could_be_intervals(a, b) && !found.has_length()) {
      found.t = first;
      found.end = second;
    } else {
      offer({.u = found.u, .v = found.v, .t = first, .duration = second});
      offer({.u = found.u, .v = found.v, .t = first, .weight = second});
      offer({.u = found.u, .v = found.v, .t = second, .weight = first});
      ask("columns " + table.describe(first) + " and " + table.describe(second) +
          " may each be a time, an end, a duration or a weight");
    }
  }
};

}  // namespace

void times_from_data(ColumnSearch& search) { DataTimes(search).find(); }

}  // namespace locis::detail
