// Small helpers for text, none of which depends on the locale.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace locis::detail {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\f' || c == '\v'; }

/// Digits alone.
inline bool is_counting_number(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

/// Without the blanks and no-break spaces at either end.
inline std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  while (!text.empty() && (is_blank(text.front()) || text.starts_with(kNoBreakSpace))) {
    text.remove_prefix(is_blank(text.front()) ? 1 : 2);
  }
  while (!text.empty() && (is_blank(text.back()) || text.ends_with(kNoBreakSpace))) {
    text.remove_suffix(is_blank(text.back()) ? 1 : 2);
  }
  return text;
}

/// Takes the first line off the text, and gives it without its end.
inline std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

/// Whether `word` is one of `words`, each of which stands between spaces.
bool is_among(std::string_view word, std::string_view words);

std::string lower_case(std::string_view text);

/// In lower case, and without ASCII punctuation and blanks: "Start Time" and "start_time" agree.
std::string plain_name(std::string_view name);

/// A user's text for a message: in quotes, cut if it is long, with control characters escaped.
std::string in_quotes(std::string_view text);

/// The same, but a single word stays bare.
std::string quoted_if_needed(std::string_view text);

/// "1 row", "2 rows". The plural is needed only where it is not the noun with an s.
std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural = {});

/// The first few texts in quotes, for a message.
std::string listed(const std::vector<std::string>& texts);

std::string joined(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// "a, b and c".
std::string joined_with_and(std::vector<std::string> parts);

/// A name such as "e12".
template <std::integral Number>
std::string numbered(std::string prefix, Number number) {
  return prefix += std::to_string(number);
}

}  // namespace locis::detail
