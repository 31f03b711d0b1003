#include "reductions/io/recognise/column_profile.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "reductions/io/recognise/header_words.hpp"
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
  if (const auto time = parse_time_of_week(field)) return {Holds::dates, *time};
  if (const auto day = parse_weekday(field))
    return {Holds::weekdays, {Wide{*day} * kSecondsPerDay, 0}};
  return {Holds::text, {}};
}

/// The number of weekdays in "MWF", "TuTh", "Mon-Fri" or "1010100". It is 0 for any other text.
std::size_t count_weekdays(std::string_view field) {
  constexpr std::size_t kDaysOfWeek = 7;
  if (field.size() == kDaysOfWeek && field.find_first_not_of("01") == std::string_view::npos)
    return kDaysOfWeek;
  std::size_t count = 0;
  for (const std::string& word : words_of(field)) {
    const bool is_code = word.find_first_not_of("mtwrfsuh") == std::string::npos &&
                         field.find(word) == std::string_view::npos;
    if (parse_weekday(word)) {
      ++count;
    } else if (is_code) {
      count += word.size() - std::ranges::count(word, 'h');
    } else if (!is_among(word, " and und to ")) {
      return 0;
    }
  }
  return count;
}

ColumnProfile profile_of(std::vector<std::string> fields) {
  ColumnProfile profile;
  std::array<std::size_t, 5> counts{};
  std::size_t fractions = 0;
  std::size_t spans = 0;
  for (const std::string& field : fields) {
    profile.value_of_row.push_back(std::nan(""));
    if (is_missing(field) || sign_of_infinity(field) != 0) continue;
    auto [holds, value] = kind_and_value(field);
    if (const auto span = holds == Holds::text ? split_span(field) : std::nullopt) {
      std::tie(holds, value) = kind_and_value((*span)[0]);
      ++spans;
    }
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
    profile.has_spans = 2 * spans > profile.values.size();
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

bool ColumnProfile::has_blanks() const { return std::ranges::any_of(fields, is_missing); }

bool ColumnProfile::holds_yes_or_no() const {
  bool has_yes = false;
  bool has_no = has_blanks();
  for (const std::string& field : distinct) {
    const std::optional<bool> answer = parse_yes_or_no(field);
    if (!answer && !is_missing(field)) return false;
    (answer == true ? has_yes : has_no) = true;
  }
  return has_yes && has_no;
}

bool ColumnProfile::holds_repeats() const {
  constexpr std::string_view kRhythms =
      " odd even weekly biweekly fortnightly daily monthly weekdays weekends gerade ungerade ";
  const auto has_rhythm = [&](const std::string& field) {
    return words_of(field).size() <= 3 && has_word(field, kRhythms);
  };
  const auto lists_days = [](const std::string& field) { return count_weekdays(field) > 1; };
  const auto names_days = [&](const std::string& field) {
    return is_missing(field) || count_weekdays(field) > 0 || has_rhythm(field);
  };
  return (std::ranges::any_of(distinct, lists_days) && std::ranges::all_of(distinct, names_days)) ||
         (!distinct.empty() &&
          2 * std::ranges::count_if(distinct, has_rhythm) >= std::ssize(distinct));
}

std::size_t count_shared(const ColumnProfile& one, const ColumnProfile& other) {
  return std::ranges::count_if(one.distinct, [&](const std::string& field) {
    return std::ranges::binary_search(other.distinct, field);
  });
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
