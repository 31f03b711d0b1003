#include "reductions/io/tables/field_kinds.hpp"

#include <algorithm>
#include <array>

#include "reductions/io/bytes/sheet_rows.hpp"
#include "reductions/model/times/time_settings.hpp"
#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// Where the time of day begins in a text that ends with one, or npos.
std::size_t start_of_clock(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool begins_word = at == 0 || text[at - 1] == ' ' || text[at - 1] == 'T';
    if (begins_word && parse_clock(text.substr(at))) return at;
  }
  return std::string_view::npos;
}

bool has_am_or_pm(std::string_view clock) {
  return clock.find_first_of("mM") != std::string_view::npos;
}

std::array<std::string, 2> completed_span(std::string start, std::string end) {
  const std::optional<Decimal> end_clock = parse_clock(end);
  if (!end_clock) return {std::move(start), std::move(end)};
  if (start.size() <= 2 && is_counting_number(start)) start += ":00";
  const std::size_t clock = start_of_clock(start);
  if (clock == std::string_view::npos) return {std::move(start), std::move(end)};
  if (has_am_or_pm(end) && !has_am_or_pm(start.substr(clock))) {
    const auto as_pm = parse_clock(start.substr(clock) + " pm");
    if (as_pm && is_below(*as_pm, *end_clock)) start += " pm";
  }
  end.insert(0, start, 0, clock);
  return {std::move(start), std::move(end)};
}

}  // namespace

bool is_value(std::string_view field) {
  return parse_real(field) || is_time(field) || sign_of_infinity(field) != 0 ||
         parse_stopwatch(field) || split_span(field);
}

bool is_spreadsheet_error(std::string_view field) {
  return field.starts_with('#') &&
         (field == kUnsavedFormula ||
          is_among(field,
                   " #N/A #REF! #DIV/0! #VALUE! #NAME? #NUM! #NULL! #SPILL! #CALC! #ERROR! "));
}

std::optional<bool> parse_yes_or_no(std::string_view field) {
  constexpr std::size_t kLongest = 6;
  if (field.size() > kLongest) return std::nullopt;
  const std::string word = lower_case(field);
  if (is_among(word, " yes y true x ok ja wahr oui vrai sí si sì sim ✓ ✔ ✔️ ✅ ☑ ")) return true;
  if (is_among(word, " no n false nein falsch non faux nee não ✗ ✘ ❌ ☐ ")) return false;
  return std::nullopt;
}

std::optional<Decimal> parse_time_of_week(std::string_view field) {
  const std::size_t blank = field.find_first_of(" ,");
  const auto day = blank < field.size() ? parse_weekday(field.substr(0, blank)) : std::nullopt;
  const auto clock = day ? parse_clock(trimmed(field.substr(blank + 1))) : std::nullopt;
  return clock ? sum_of({Wide{*day} * kSecondsPerDay, 0}, *clock) : std::nullopt;
}

bool is_time(std::string_view field) {
  return parse_moment(field) || parse_clock(field) || parse_time_of_week(field);
}

std::optional<std::array<std::string, 2>> split_span(
    std::string_view field, const std::function<bool(std::string_view)>& is_part) {
  constexpr std::size_t kLongest = 100;
  if (field.size() > kLongest) return std::nullopt;
  for (const std::string_view mark :
       {" to ", " bis ", " until ", "–", "—", "--", "..", "-", "/", "~"}) {
    for (std::size_t at = field.find(mark, 1); at < field.size(); at = field.find(mark, at + 1)) {
      auto span = completed_span(std::string(trimmed(field.substr(0, at))),
                                 std::string(trimmed(field.substr(at + mark.size()))));
      if (is_part(span[0]) && is_part(span[1])) return span;
    }
  }
  return std::nullopt;
}

bool is_missing(std::string_view field) {
  if (is_spreadsheet_error(field)) return true;
  if (field.size() > 4 || (!field.empty() && is_digit(field.back()))) return false;
  constexpr std::array<std::string_view, 15> kMarks = {"",    "NULL", "null", "Null", "NA",
                                                       "N/A", "n/a",  "<NA>", "NaN",  "nan",
                                                       "NaT", "None", "\\N",  "?",    "-"};
  return std::ranges::find(kMarks, field) != kMarks.end();
}

int sign_of_infinity(std::string_view field) {
  const int sign = field.starts_with('-') ? -1 : 1;
  if (field.starts_with('-') || field.starts_with('+')) field.remove_prefix(1);
  if (field.empty() || is_digit(field[0])) return 0;
  return is_among(lower_case(field), " inf infinity ∞ ") ? sign : 0;
}

std::string shape_of(std::string_view field) {
  std::string shape;
  for (const char c : field) {
    const bool is_small = (c >= 'a' && c <= 'z') || (c & 0x80) != 0;
    const char kind = is_digit(c) ? '9' : is_small ? 'a' : is_letter(c) ? 'A' : c;
    if (shape.empty() || shape.back() != kind) shape += kind;
  }
  return shape;
}

}  // namespace locis::detail
