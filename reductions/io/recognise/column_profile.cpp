#include "reductions/io/recognise/column_profile.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/dates.hpp"

namespace locis::detail {
namespace {

using Holds = ColumnProfile::Holds;

constexpr std::size_t kSampledFields = 8000;

std::pair<Holds, Decimal> kind_and_value(std::string_view field) {
  if (const auto number = parse_real(field)) return {Holds::numbers, *number};
  if (const auto moment = parse_moment(field)) {
    return {Holds::dates, moment->day_first ? *moment->day_first : *moment->month_first};
  }
  if (const auto clock = parse_clock(field)) return {Holds::clocks, *clock};
  if (const auto day = parse_weekday(field))
    return {Holds::weekdays, {Wide{*day} * kSecondsPerDay, 0}};
  return {Holds::text, {}};
}

ColumnProfile profile_of(std::vector<std::string> fields) {
  ColumnProfile profile;
  std::array<std::size_t, 5> counts{};
  std::size_t fractions = 0;
  for (const std::string& field : fields) {
    profile.value_of_row.push_back(std::nan(""));
    if (is_missing(field) || sign_of_infinity(field) != 0) continue;
    const auto [holds, value] = kind_and_value(field);
    ++counts.at(static_cast<std::size_t>(holds));
    if (holds == Holds::text) continue;
    profile.values.push_back(profile.value_of_row.back() = static_cast<double>(value.roughly()));
    fractions += holds == Holds::numbers && value.places > 0 ? 1 : 0;
    if (holds != Holds::numbers || value.places > 0 || value.units < 0)
      profile.only_counting_numbers = false;
  }
  // A few bad times leave the column what it is, so that the error can name their line.
  const auto most =
      static_cast<Holds>(std::max_element(counts.begin() + 1, counts.end()) - counts.begin());
  // Mo and Sun are names too.
  const std::size_t most_text = most == Holds::weekdays ? 0 : profile.values.size() - 1;
  if (!profile.values.empty() && counts[0] <= most_text) {
    profile.holds = most;
    profile.least = std::ranges::min(profile.values);
    profile.largest = std::max(std::ranges::max(profile.values), -profile.least);
    profile.has_fractions = 2 * fractions > profile.values.size();
  }
  profile.distinct = fields;
  std::erase(profile.distinct, "");
  std::ranges::sort(profile.distinct);
  const auto repeats = std::ranges::unique(profile.distinct);
  profile.distinct.erase(repeats.begin(), repeats.end());
  profile.fields = std::move(fields);
  return profile;
}

}  // namespace

bool ColumnProfile::holds_days() const {
  return holds == Holds::weekdays || (holds == Holds::dates && counts_in(kSecondsPerDay));
}

bool ColumnProfile::ascends() const { return std::ranges::is_sorted(values); }

bool ColumnProfile::counts_in(double unit) const {
  return std::ranges::all_of(values, [&](double value) { return std::fmod(value, unit) == 0; });
}

ColumnProfiles profile_columns(const Table& table) {
  const auto rows = table.sample(
      std::max<std::size_t>(3, 1 + kSampledFields / std::max<std::size_t>(table.width(), 4)));
  ColumnProfiles profiles;
  for (std::size_t column = 0; column < table.width(); ++column) {
    std::vector<std::string> fields;
    for (const auto& row : rows) fields.push_back(row[column]);
    profiles.push_back(profile_of(std::move(fields)));
  }
  return profiles;
}

}  // namespace locis::detail
