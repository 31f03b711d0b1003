// Reading text from memory in tests.
#pragma once

#include <string>
#include <vector>

#include "reductions/io/recognise/find_layout.hpp"

namespace locis::test {

struct TextSource {
  explicit TextSource(std::string text) : input(Input::text(std::move(text), "f"), reading) {}

  std::vector<std::string> all_lines() {
    std::vector<std::string> all;
    for (std::string_view line; lines.next(line);) all.emplace_back(line);
    return all;
  }

  detail::Stop stop;
  detail::Reading reading{stop};
  detail::OpenInput input;
  detail::LineReader& lines = input.lines();
};

}  // namespace locis::test
