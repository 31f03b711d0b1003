#include "apps/cli/output_files.hpp"

#include "locis/error.hpp"

namespace locis::detail {
namespace {

bool is_printed(const std::optional<OutputFile>& file) {
  return file && file->is_standard_output();
}

}  // namespace

OutputFiles::OutputFiles(const OutputPaths& paths, const std::vector<std::string>& inputs,
                         bool prints_json) {
  const auto open = [&](const std::string& flag, const std::string& path,
                        bool may_be_printed) -> std::optional<OutputFile> {
    if (path.empty()) return std::nullopt;
    OutputFile file(path, inputs);
    bool is_shared = file.is_standard_output() && (!may_be_printed || take_standard_output());
    for (const auto* other : {&answer, &rows, &report})
      is_shared = is_shared || (*other && file.replaces(**other));
    if (is_shared) throw Error(flag + " needs a file of its own");
    if (file.is_standard_output() && prints_json)
      throw Error("--json and " + flag + " - cannot share standard output");
    return file;
  };
  answer = open("--output", paths.answer, true);
  rows = open("--rows", paths.rows, true);
  report = open("--report", paths.report, false);
  proof = open("--proof", paths.proof, false);
}

bool OutputFiles::take_standard_output() const { return is_printed(answer) || is_printed(rows); }

}  // namespace locis::detail
