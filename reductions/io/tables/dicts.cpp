#include "reductions/io/tables/dicts.hpp"

#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// Takes the text up to the first `end` outside all quotes and brackets, and that too.
std::string_view take_until(char end, std::string_view& text) {
  int depth = 0;
  char quote = 0;
  std::size_t at = 0;
  for (; at < text.size() && (text[at] != end || depth > 0 || quote != 0); ++at) {
    const char c = text[at];
    if (quote != 0) {
      at += c == '\\' && at + 1 < text.size() ? 1 : 0;
      quote = c == quote ? '\0' : quote;
    } else if (c == '\'' || c == '"') {
      quote = c;
    } else {
      depth +=
          (c == '(' || c == '[' || c == '{' ? 1 : 0) - (c == ')' || c == ']' || c == '}' ? 1 : 0);
    }
  }
  const std::string_view taken = trimmed(text.substr(0, at));
  text.remove_prefix(std::min(text.size(), at + 1));
  return taken;
}

/// Without quotes, and without a type such as np.float64(...) or Timestamp(...) around it.
std::string_view bare(std::string_view value) {
  const auto is_quoted = [&] {
    return value.size() >= 2 && (value[0] == '\'' || value[0] == '"') && value.back() == value[0];
  };
  const std::size_t bracket = value.find('(');
  if (value.ends_with(')') && bracket < value.size() && is_letter(value[0])) {
    value = value.substr(bracket + 1, value.size() - bracket - 2);
  }
  return is_quoted() ? value.substr(1, value.size() - 2) : value;
}

}  // namespace

std::optional<RowWithDict> split_off_dict(std::string_view line) {
  line = trimmed(line);
  const std::size_t brace = line.find('{');
  if (brace == 0 || brace == std::string_view::npos || !line.ends_with('}')) return std::nullopt;
  RowWithDict row{trimmed(line.substr(0, brace)), {}};
  if (row.ends.ends_with(',') || row.ends.ends_with(';') || row.ends.ends_with('|')) {
    row.ends.remove_suffix(1);
  } else if (row.ends.size() == brace) {
    return std::nullopt;
  }
  for (std::string_view rest = trimmed(line.substr(brace + 1, line.size() - brace - 2));
       !rest.empty();) {
    std::string_view item = take_until(',', rest);
    const std::string_view key = take_until(':', item);
    if (trimmed(item).empty()) return std::nullopt;
    row.items.emplace_back(bare(key), bare(trimmed(item)));
  }
  return row;
}

}  // namespace locis::detail
