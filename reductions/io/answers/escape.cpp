#include "reductions/io/answers/escape.hpp"

#include <algorithm>

#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

// Apostrophes in front do not change the answer, so that the guard can be undone.
bool needs_formula_guard(std::string_view text) {
  const std::size_t first = text.find_first_not_of("' ");
  if (first == std::string_view::npos) return false;
  text.remove_prefix(first);
  if (text[0] == '-') return !parse_decimal(text);
  return text[0] == '=' || text[0] == '+' || text[0] == '@' || text[0] == '\t' || text[0] == '\r';
}

namespace {

bool needs_quotes(std::string_view text) {
  const auto is_special = [](char c) {
    return c == ',' || c == ';' || c == '|' || c == '"' || static_cast<unsigned char>(c) < ' ';
  };
  return text.starts_with('#') || text.starts_with('%') || trimmed(text) != text ||
         std::ranges::any_of(text, is_special);
}

}  // namespace

TextWriter& operator<<(TextWriter& out, JsonText json) {
  constexpr std::string_view kHex = "0123456789abcdef";
  out << '"';
  std::size_t written = 0;
  for (std::size_t at = 0; at < json.text.size(); ++at) {
    const auto byte = static_cast<unsigned char>(json.text[at]);
    if (byte >= ' ' && byte != '"' && byte != '\\') continue;
    out << json.text.substr(written, at - written) << '\\';
    if (byte < ' ') {
      out << "u00" << kHex[byte / 16] << kHex[byte % 16];
    } else {
      out << json.text[at];
    }
    written = at + 1;
  }
  return out << json.text.substr(written) << '"';
}

TextWriter& operator<<(TextWriter& out, CsvText csv) {
  const std::string_view guard = needs_formula_guard(csv.text) ? "'" : "";
  const bool is_parted =
      csv.blanks_delimit && (csv.text.empty() || csv.text.find(' ') != std::string_view::npos);
  if (!needs_quotes(csv.text) && !is_parted) return out << guard << csv.text;
  out << '"' << guard;
  for (const char c : csv.text) {
    if (c == '"') out << c;
    out << c;
  }
  return out << '"';
}

std::string_view without_formula_guard(std::string_view field) {
  return field.starts_with('\'') && needs_formula_guard(field) ? field.substr(1) : field;
}

}  // namespace locis::detail
