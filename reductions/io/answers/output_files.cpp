#include "reductions/io/answers/output_files.hpp"

#include "locis/error.hpp"

namespace locis::detail {
namespace {

bool is_printed(const std::optional<OutputFile>& file) {
  return file && file->is_standard_output();
}

}  // namespace

OutputFiles::OutputFiles(const OutputPaths& paths, std::vector<std::string> inputs,
                         const std::optional<Input>& start) {
  const auto open = [&](const std::string& flag, const std::string& path,
                        bool may_be_printed) -> std::optional<OutputFile> {
    if (path.empty()) return std::nullopt;
    OutputFile file(path, inputs);
    bool is_shared = file.is_standard_output() && (!may_be_printed || take_standard_output());
    for (const auto* other : {&answer, &rows, &report})
      is_shared = is_shared || (*other && file.replaces(**other));
    if (is_shared) throw Error(flag + " needs a file of its own");
    return file;
  };
  answer = open("--output", paths.answer, true);
  rows = open("--rows", paths.rows, true);
  for (std::string& path : paths_of({start})) inputs.push_back(std::move(path));
  report = open("--report", paths.report, false);
  proof = open("--proof", paths.proof, false);
}

bool OutputFiles::take_standard_output() const { return is_printed(answer) || is_printed(rows); }

std::vector<std::string> paths_of(std::initializer_list<std::optional<Input>> inputs) {
  std::vector<std::string> paths;
  for (const std::optional<Input>& input : inputs) {
    if (input && !input->content())
      paths.push_back(input->is_standard_input() ? "-" : input->name());
  }
  return paths;
}

}  // namespace locis::detail
