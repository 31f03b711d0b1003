// The start of a text, as the marks of a format are looked for in it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reductions/model/values/text.hpp"

namespace locis::detail {

using TextLines = std::vector<std::string>;

inline constexpr std::size_t kMostOfALine = 200;

/// The first lines that are not blank, trimmed, cut short and in lower case.
inline TextLines first_lines(std::string_view text) {
  constexpr std::size_t kMostLines = 5000;
  TextLines lines;
  while (!text.empty() && lines.size() < kMostLines) {
    const std::string_view line = trimmed(take_line(text));
    if (!line.empty()) lines.push_back(lower_case(line.substr(0, kMostOfALine)));
  }
  return lines;
}

inline TextLines without_comments(TextLines lines, std::string_view marks) {
  std::erase_if(lines, [&](const std::string& line) {
    return marks.find(line[0]) != std::string_view::npos;
  });
  return lines;
}

}  // namespace locis::detail
