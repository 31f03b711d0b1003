// The files that a solving command writes, which are checked before its search.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductions/answer/output_file.hpp"

namespace locis::detail {

/// Empty for a file that is not wanted.
struct OutputPaths {
  std::string answer;
  std::string rows;
  std::string report;
  std::string proof;
};

struct OutputFiles {
  /// Throws Error if one cannot be written, is an input, or is also another of them.
  OutputFiles(const OutputPaths& paths, const std::vector<std::string>& inputs, bool prints_json);

  bool take_standard_output() const;

  std::optional<OutputFile> answer;
  std::optional<OutputFile> rows;
  std::optional<OutputFile> report;
  std::optional<OutputFile> proof;
};

}  // namespace locis::detail
