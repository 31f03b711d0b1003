#include "reductions/io/tables/field_kinds.hpp"

#include <algorithm>
#include <array>

#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

bool is_value(std::string_view field) {
  return parse_real(field) || parse_moment(field) || parse_clock(field) ||
         sign_of_infinity(field) != 0;
}

bool is_missing(std::string_view field) {
  if (field.size() > 4 || (!field.empty() && is_digit(field.back()))) return false;
  constexpr std::array<std::string_view, 16> kMarks = {"",     "NULL", "null", "Null", "NA",  "N/A",
                                                       "n/a",  "#N/A", "<NA>", "NaN",  "nan", "NaT",
                                                       "None", "\\N",  "?",    "-"};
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
