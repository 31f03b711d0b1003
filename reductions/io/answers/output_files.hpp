// The files that a run writes, which are checked before its search.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "locis/input.hpp"
#include "reductions/io/answers/output_file.hpp"
#include "reductions/model/instance.hpp"

namespace locis::detail {

/// Empty for a file that is not wanted.
struct OutputPaths {
  std::string answer = {};
  std::string rows = {};
  std::string report = {};
  std::string proof = {};
  std::string agenda = {};
};

struct OutputFiles {
  /// Throws Error if one cannot be written, is an input, or is also another of them. Only a file
  /// that holds the solution may replace one of the `earlier_answers`.
  OutputFiles(const OutputPaths& paths, std::vector<std::string> inputs,
              const std::vector<std::optional<Input>>& earlier_answers);

  bool take_standard_output() const;
  /// These write the files that are wanted: the answer, the rows and the agenda, or the proof.
  void write_solution(const Instance& instance, const Answer& solved) const;
  void write_proof(const Answer& solved) const;

  std::optional<OutputFile> answer;
  std::optional<OutputFile> rows;
  std::optional<OutputFile> agenda;
  std::optional<OutputFile> report;
  std::optional<OutputFile> proof;
};

/// Adds the input's path as the command line spells it, if it is a file or standard input.
void add_path(const std::optional<Input>& input, std::vector<std::string>& paths);

}  // namespace locis::detail
