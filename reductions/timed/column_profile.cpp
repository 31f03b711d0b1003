#include "reductions/timed/column_profile.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "reductions/input/dates.hpp"

namespace locis::detail {
namespace {

using Holds = ColumnProfile::Holds;

constexpr std::size_t kSampledFields = 8000;

Holds add_value(std::string_view field, ColumnProfile& profile) {
  Holds holds = Holds::numbers;
  std::optional<Decimal> number = parse_decimal(field);
  if (const auto moment = number ? std::nullopt : parse_moment(field)) {
    holds = Holds::dates;
    number = moment->day_first ? moment->day_first : moment->month_first;
  } else if (!number) {
    holds = Holds::clocks;
    number = parse_clock(field);
  }
  if (!number) return Holds::text;
  const auto units = static_cast<double>(number->units);
  profile.values.push_back(number->places == 0 ? units : units / std::pow(10.0, number->places));
  if (holds != Holds::numbers || number->places > 0 || number->units < 0) {
    profile.only_counting_numbers = false;
  }
  return holds;
}

ColumnProfile profile_of(std::vector<std::string> fields) {
  ColumnProfile profile;
  std::array<std::size_t, 4> counts{};
  for (const std::string& field : fields) {
    ++counts.at(static_cast<std::size_t>(add_value(field, profile)));
  }
  // A few bad times leave the column what it is, so that the error can name their line.
  if (2 * profile.values.size() > fields.size()) {
    profile.holds =
        static_cast<Holds>(std::max_element(counts.begin() + 1, counts.end()) - counts.begin());
    profile.least = std::ranges::min(profile.values);
    profile.largest = std::max(std::ranges::max(profile.values), -profile.least);
  }
  profile.distinct = fields;
  std::ranges::sort(profile.distinct);
  const auto repeats = std::ranges::unique(profile.distinct);
  profile.distinct.erase(repeats.begin(), repeats.end());
  profile.fields = std::move(fields);
  return profile;
}

/// Jaccard's index: the two ends of an edge draw on the same names.
double likeness(const ColumnProfile& a, const ColumnProfile& b) {
  std::vector<std::string> common;
  std::ranges::set_intersection(a.distinct, b.distinct, std::back_inserter(common));
  return static_cast<double>(common.size()) /
         static_cast<double>(a.distinct.size() + b.distinct.size() - common.size());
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

bool ColumnProfile::ascends() const { return std::ranges::is_sorted(values); }

std::vector<ColumnProfile> profile_columns(const TableReader& table) {
  const auto rows = table.sample(1 + kSampledFields / std::max<std::size_t>(table.width(), 4));
  std::vector<ColumnProfile> profiles;
  for (std::size_t column = 0; column < table.width(); ++column) {
    std::vector<std::string> fields;
    for (const auto& row : rows) fields.push_back(row[column]);
    profiles.push_back(profile_of(std::move(fields)));
  }
  return profiles;
}

std::optional<bool> time_comes_first(const std::vector<ColumnProfile>& columns, std::size_t first) {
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

bool could_be_intervals(const ColumnProfile& start, const ColumnProfile& end) {
  if (!start.has_values() || start.holds != end.holds) return false;
  if (start.holds != Holds::numbers) return true;
  const std::size_t rows = std::min(start.values.size(), end.values.size());
  std::size_t forward = 0;
  for (std::size_t row = 0; row < rows; ++row) forward += start.values[row] <= end.values[row];
  return 10 * forward >= 9 * rows && 3 * start.distinct.size() >= end.distinct.size() &&
         10 * start.largest >= end.largest;
}

}  // namespace locis::detail
