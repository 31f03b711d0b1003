// What `locis inspect` finds, and the ways to write it.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "locis/answer.hpp"
#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

struct OneReading {
  std::string command;
  /// They pin this reading down.
  std::vector<Setting> settings;
  std::string read_as;
  /// Such as "vertices" and "12".
  std::vector<std::pair<std::string, std::string>> counts;
  std::vector<std::string> first_edges;
  std::vector<std::string> warnings;
};

struct Inspection {
  std::vector<OneReading> readings;
  /// The commands that cannot read the input, each with its error.
  std::vector<std::pair<std::string, std::string>> refusals;
};

/// Each reading begins with the command line for that `file`.
void write_summary(const Inspection& inspection, const std::string& file, TextWriter& out);
void write_json(const Inspection& inspection, TextWriter& out);

}  // namespace locis::detail
