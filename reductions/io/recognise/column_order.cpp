#include "reductions/io/recognise/column_order.hpp"

#include <algorithm>

namespace locis::detail {
namespace {

/// Jaccard's index: the two ends of an edge draw on the same names.
double likeness(const ColumnProfile& a, const ColumnProfile& b) {
  const std::size_t shared = count_shared(a, b);
  return static_cast<double>(shared) /
         static_cast<double>(a.distinct.size() + b.distinct.size() - shared);
}

/// The two ends of an edge rarely agree, but a time may equal a name by chance.
std::size_t agreements(const ColumnProfile& a, const ColumnProfile& b) {
  std::size_t count = 0;
  for (std::size_t row = 0; row < a.fields.size(); ++row) count += a.fields[row] == b.fields[row];
  return count;
}

/// No name of a vertex, beside the names in `names`.
bool stands_out(const ColumnProfile& column, const ColumnProfile& names) {
  constexpr double kLeastEpoch = 1e8;
  if (!column.has_values()) return false;
  return !column.only_counting_numbers || !names.has_values() ||
         (column.least >= kLeastEpoch && column.least > 10 * names.largest);
}

/// For three columns of small integers. "u v t" is the commoner layout, and needs less evidence.
std::optional<bool> weigh_evidence(const ColumnProfile& a, const ColumnProfile& b,
                                   const ColumnProfile& c) {
  const auto lead = [](double mine, double theirs) {
    return (mine > 1.5 * theirs + 0.05 ? 1 : 0) + (mine > 4 * theirs + 0.2 ? 1 : 0);
  };
  const double front = likeness(a, b);
  const double back = likeness(b, c);
  const std::size_t front_loops = agreements(a, b);
  const std::size_t back_loops = agreements(b, c);
  const auto chance = [](std::size_t mine, std::size_t theirs) {
    return mine >= 3 && theirs == 0 ? 1 : 0;
  };
  const int for_time_first = chance(front_loops, back_loops) - chance(back_loops, front_loops) +
                             (a.ascends() ? 1 : 0) - (c.ascends() ? 1 : 0) + lead(back, front) -
                             lead(front, back);
  if (for_time_first >= 2 && a.ascends() && back_loops <= front_loops) return true;
  if (for_time_first < 0 || (for_time_first == 0 && c.ascends())) return false;
  return std::nullopt;
}

}  // namespace

std::optional<bool> time_comes_first(const ColumnProfiles& columns, std::size_t first) {
  const ColumnProfile& a = columns[first];
  const ColumnProfile& b = columns[first + 1];
  const ColumnProfile& c = columns[first + 2];
  if (!a.has_values()) return false;
  const bool later_time = std::any_of(columns.begin() + first + 2, columns.end(),
                                      [&](const auto& column) { return stands_out(column, b); });
  const bool first_time = stands_out(a, b);
  if (first_time && !c.has_values() && !b.has_values()) return true;
  if (first_time != later_time) return first_time;
  if (first_time) return std::nullopt;
  if (!c.has_values()) return std::nullopt;
  // KONECT and the Network Repository put a weight, often always 1, before the time.
  if (columns.size() > first + 3 && c.distinct == std::vector<std::string>{"1"}) return false;
  return weigh_evidence(a, b, c);
}

std::size_t rows_in_order(const ColumnProfile& earlier, const ColumnProfile& later) {
  std::size_t count = 0;
  for (std::size_t row = 0; row < earlier.value_of_row.size(); ++row) {
    count += earlier.value_of_row[row] < later.value_of_row[row] ? 1 : 0;
  }
  return count;
}

bool could_be_intervals(const ColumnProfile& start, const ColumnProfile& end) {
  if (!start.has_values() || start.holds != end.holds) return false;
  if (start.holds != ColumnProfile::Holds::numbers) return true;
  return 10 * rows_in_order(end, start) <= start.values.size() &&
         3 * start.distinct.size() >= end.distinct.size() && 10 * start.largest >= end.largest;
}

}  // namespace locis::detail
