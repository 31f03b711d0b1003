#include "reductions/model/variable_names.hpp"

#include <charconv>

#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

void append_encoded(std::string_view text, std::string& word) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  for (const char each : text) {
    const auto byte = static_cast<unsigned char>(each);
    if (byte > ' ' && byte != 0x7F && byte != ',' && byte != '%') {
      word += each;
    } else {
      word += {'%', kDigits[byte / 16], kDigits[byte % 16]};
    }
  }
}

std::optional<std::string> percent_decoded(std::string_view word) {
  std::string text;
  for (; !word.empty(); word.remove_prefix(word[0] == '%' ? 3 : 1)) {
    auto byte = static_cast<unsigned char>(word[0]);
    if (byte == '%' &&
        (word.size() < 3 || std::from_chars(&word[1], &word[2] + 1, byte, 16).ptr != &word[2] + 1))
      return std::nullopt;
    text += static_cast<char>(byte);
  }
  return text;
}

bool add_ends(std::string_view list, Solution& edges) {
  while (true) {
    const std::size_t comma = list.find(',');
    const auto end = percent_decoded(list.substr(0, comma));
    if (!end) return false;
    edges.add_end(*end);
    if (comma == std::string_view::npos) return true;
    list.remove_prefix(comma + 1);
  }
}

}  // namespace

std::string variable_name(const Solution& edges, std::size_t edge) {
  if (const auto id = edges.id(edge)) {
    std::string name = "x[";
    append_encoded(*id, name);
    return name += ']';
  }
  std::string name = "x(";
  for (std::size_t index = 0; index < edges.end_count(edge); ++index) {
    if (index > 0) name += ',';
    append_encoded(edges.end(edge, index), name);
  }
  name += ')';
  return edges.time(edge) ? numbered(name + '@', *edges.time(edge)) : name;
}

bool add_variable(std::string_view name, Solution& edges) {
  std::optional<std::string> id;
  std::optional<std::int64_t> time;
  if (name.starts_with("x[") && name.ends_with(']')) {
    id = percent_decoded(name.substr(2, name.size() - 3));
    if (!id) return false;
  } else {
    const std::size_t close = name.rfind(')');
    if (!name.starts_with("x(") || close == std::string_view::npos) return false;
    const std::string_view after = name.substr(close + 1);
    if (after.starts_with('@')) time = parse_integer<std::int64_t>(after.substr(1));
    if ((!after.empty() && !time) || !add_ends(name.substr(2, close - 2), edges)) return false;
  }
  if (edges.size() > 0 &&
      (id.has_value() != edges.id(0).has_value() || time.has_value() != edges.time(0).has_value()))
    return false;
  edges.close_edge(id, time);
  return true;
}

}  // namespace locis::detail
