#include "reductions/io/recognise/lookalikes.hpp"

#include <algorithm>
#include <cstdlib>
#include <memory>

#include <utf8proc.h>

#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

constexpr std::uint32_t kMostCompared = 20'000;

std::string without_case_and_accents(std::string_view name) {
  if (std::ranges::none_of(name, [](char c) { return (c & 0x80) != 0; })) return lower_case(name);
  constexpr auto kOptions =
      static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD |
                                     UTF8PROC_STRIPMARK | UTF8PROC_IGNORE | UTF8PROC_LUMP);
  utf8proc_uint8_t* mapped = nullptr;
  const utf8proc_ssize_t size = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(name.data()),
                                             std::ssize(name), &mapped, kOptions);
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owned(mapped, std::free);
  return size < 0 ? std::string(name) : std::string(mapped, mapped + size);
}

}  // namespace

std::string lookalike_key(std::string_view name) {
  const std::string lower = without_case_and_accents(name);
  std::string plain;
  Words words(lower);
  for (std::string_view word = words.next(); !word.empty(); word = words.next()) {
    plain.append(plain.empty() ? "" : " ").append(word);
  }
  // As pandas writes a column of integers that has a gap, and as a spreadsheet drops zeros.
  const std::size_t point = plain.find_last_not_of('0');
  const bool has_zero_fraction = point != std::string::npos && plain[point] == '.';
  if (const auto integer = parse_integer<std::int64_t>(
          std::string_view(plain).substr(0, has_zero_fraction ? point : plain.size()))) {
    return std::to_string(*integer);
  }
  if (plain.ends_with('.')) plain.pop_back();
  return plain;
}

void warn_of_lookalikes(const NameTable& names, const Source& source, const char* what) {
  NameTable keys;
  std::vector<std::uint32_t> first_with_key;
  std::uint32_t count = 0;
  std::string example;
  for (std::uint32_t name = 0; name < std::min(names.size(), kMostCompared); ++name) {
    source.reading().stop.check(names[name].size());
    if (!names[name].starts_with('0') && std::ranges::all_of(names[name], is_digit)) continue;
    const std::string key = lookalike_key(names[name]);
    const std::uint32_t number = keys.add(key);
    if (number == first_with_key.size()) first_with_key.push_back(names.find(key).value_or(name));
    if (first_with_key[number] != name && count++ == 0) {
      example = in_quotes(names[first_with_key[number]]) + " and " + in_quotes(names[name]);
    }
  }
  if (count == 0) return;
  source.warn(example + " look alike, but are different " + what +
              (count > 1 ? " (and " + std::to_string(count - 1) + " more)" : ""));
}

std::vector<std::string_view> names_listed_in(std::string_view cell) {
  std::vector<std::string_view> parts;
  for (std::size_t start = 0, at = 0; at <= cell.size(); ++at) {
    const std::string_view rest = cell.substr(at);
    const std::size_t mark =
        rest.starts_with(" and ") || rest.starts_with(" und ")                                 ? 5
        : rest.empty() || std::string_view(",;&+|/\n").find(rest[0]) != std::string_view::npos ? 1
                                                                                               : 0;
    if (mark == 0) continue;
    if (const auto part = trimmed(cell.substr(start, at - start)); !part.empty())
      parts.push_back(part);
    start = at + mark;
    at = start - 1;
  }
  return parts.size() > 1 ? parts : std::vector<std::string_view>();
}

void warn_of_listed_names(const NameTable& names, const Source& source) {
  for (std::uint32_t name = 0; name < std::min(names.size(), kMostCompared); ++name) {
    source.reading().stop.check(names[name].size());
    if (is_counting_number(names[name])) continue;
    const std::vector<std::string_view> parts = names_listed_in(names[name]);
    const auto is_name = [&](std::string_view part) { return names.find(part).has_value(); };
    // A path or an address often begins with another one.
    const bool is_path = names[name].find('/') != std::string_view::npos;
    const auto known = std::ranges::find_if(parts, is_name);
    if (known == parts.end() || (is_path && !std::ranges::all_of(parts, is_name))) continue;
    source.warn(in_quotes(names[name]) +
                " was read as one vertex, but seems to list several names, since " +
                in_quotes(*known) + " also stands alone; give each of them a row");
    return;
  }
}

}  // namespace locis::detail
