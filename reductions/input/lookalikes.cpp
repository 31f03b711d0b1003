#include "reductions/input/lookalikes.hpp"

#include <algorithm>

#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

constexpr std::uint32_t kMostNames = 20'000;

/// `name` is valid UTF-8.
std::string folded(std::string_view name) {
  // The plain letters of U+00C0 to U+00DF, which the next 32 repeat in lower case.
  constexpr std::string_view kLatin = "aaaaaa?ceeeeiiii?nooooo?ouuuuy??";
  const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(name[at]); };
  std::string plain;
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool is_full_width = byte(at) == 0xEF && (byte(at + 1) == 0xBC || byte(at + 1) == 0xBD);
    if (byte(at) == 0xC3 && kLatin[byte(at + 1) % 32] != '?') {
      plain += kLatin[byte(++at) % 32];
    } else if (byte(at) == 0xCC) {  // a combining accent
      ++at;
    } else if (is_full_width) {
      plain += static_cast<char>(' ' + (byte(at + 1) - 0xBC) * 64 + byte(at + 2) % 64);
      at += 2;
    } else {
      plain += name[at];
    }
  }
  if (plain.ends_with('.')) plain.pop_back();
  return lower_case(plain);
}

}  // namespace

void warn_of_lookalikes(const NameTable& names, const LineReader& source) {
  NameTable keys;
  std::vector<std::uint32_t> first_with_key;
  std::uint32_t count = 0;
  std::string example;
  for (std::uint32_t name = 0; name < std::min(names.size(), kMostNames); ++name) {
    source.reading().stop.check(names[name].size());
    if (std::ranges::all_of(names[name], is_digit)) continue;
    const std::uint32_t key = keys.add(folded(names[name]));
    if (key == first_with_key.size()) {
      first_with_key.push_back(name);
    } else if (count++ == 0) {
      example = in_quotes(names[first_with_key[key]]) + " and " + in_quotes(names[name]);
    }
  }
  if (count == 0) return;
  source.warn(example + " look alike, but are different vertices" +
              (count > 1 ? " (and " + std::to_string(count - 1) + " more)" : ""));
}

}  // namespace locis::detail
