#include "reductions/io/bytes/loose_json.hpp"

#include <algorithm>

#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// Copies the string that starts at `at`, and returns the place after it.
std::size_t copy_string(std::string_view text, std::size_t at, std::string& json) {
  const char quote = text[at];
  json += '"';
  for (++at; at < text.size() && text[at] != quote; ++at) {
    if (text[at] == '\\' && at + 1 < text.size()) {
      const char escaped = text[++at];
      json += escaped == '\'' ? "'" : escaped == 'x' ? "\\u00" : std::string{'\\', escaped};
    } else if (text[at] == '"') {
      json += "\\\"";
    } else {
      json += text[at];
    }
  }
  if (at < text.size()) json += '"';
  return at + 1;
}

std::string_view strict_word(std::string_view word) {
  if (word == "NaN" || word == "nan" || word == "None") return "null";
  if (word == "True" || word == "False") return word == "True" ? "true" : "false";
  if (word == "Infinity" || word == "inf") return R"("Infinity")";
  return word == "-Infinity" || word == "-inf" ? R"("-Infinity")" : word;
}

}  // namespace

std::string as_strict_json(std::string_view text) {
  std::string json;
  std::int64_t depth = 0;
  std::uint64_t outer_values = 0;
  for (std::size_t at = 0; at < text.size();) {
    const char c = text[at];
    if (c == '"' || c == '\'') {
      at = copy_string(text, at, json);
    } else if (is_letter(c) || c == '-') {
      const std::size_t end =
          std::find_if_not(text.begin() + at + 1, text.end(), is_letter) - text.begin();
      json += strict_word(text.substr(at, end - at));
      at = end;
    } else {
      const bool opens = c == '{' || c == '[' || c == '(';
      if (opens && depth++ == 0 && outer_values++ > 0) json += ',';
      if (c == '}' || c == ']' || c == ')') --depth;
      if (c != ',' || depth > 0) json += c == '(' ? '[' : c == ')' ? ']' : c;
      ++at;
    }
  }
  if (outer_values < 2) return json;
  json.insert(json.begin(), '[');
  return json += ']';
}

std::string read_as_strict_json(LineReader& lines) {
  const std::uint64_t most = lines.reading().limits.archive_bytes;
  const std::string_view text = lines.peek(most + 1);
  lines.check_limit(text.size(), most, "bytes of JSON");
  return as_strict_json(text);
}

}  // namespace locis::detail
