#include "reductions/io/answers/output_files.hpp"

#include "locis/error.hpp"
#include "reductions/io/answers/agenda.hpp"
#include "reductions/io/answers/formats.hpp"

namespace locis::detail {
namespace {

bool is_printed(const std::optional<OutputFile>& file) {
  return file && file->is_standard_output();
}

}  // namespace

OutputFiles::OutputFiles(const OutputPaths& paths, std::vector<std::string> inputs,
                         const std::vector<std::optional<Input>>& earlier_answers) {
  const auto open = [&](const std::string& flag, const std::string& path,
                        bool may_be_printed) -> std::optional<OutputFile> {
    if (path.empty()) return std::nullopt;
    OutputFile file(path, inputs);
    bool is_shared = file.is_standard_output() && (!may_be_printed || take_standard_output());
    for (const auto* other : {&answer, &rows, &agenda, &report})
      is_shared = is_shared || (*other && file.replaces(**other));
    if (is_shared) throw Error(flag + " needs a file of its own");
    return file;
  };
  answer = open("--output", paths.answer, true);
  rows = open("--rows", paths.rows, true);
  for (const std::optional<Input>& earlier : earlier_answers) add_path(earlier, inputs);
  agenda = open("--agenda", paths.agenda, true);
  report = open("--report", paths.report, false);
  proof = open("--proof", paths.proof, false);
}

bool OutputFiles::take_standard_output() const {
  return is_printed(answer) || is_printed(rows) || is_printed(agenda);
}

void OutputFiles::write_solution(const Instance& instance, const Answer& solved) const {
  if (answer) {
    answer->write([&](TextWriter& out) {
      answer->has_extension(".json") ? write_json(solved, out) : write_csv(solved, out);
    });
  }
  if (rows) rows->write([&](TextWriter& out) { out << solved.rows->text; });
  if (agenda)
    agenda->write([&](TextWriter& out) {
      write_agenda(dynamic_cast<const SystemInstance&>(instance), solved.solution, out);
    });
}

void OutputFiles::write_proof(const Answer& solved) const {
  if (proof) proof->write([&](TextWriter& out) { write_vipr(*solved.proof, out); });
}

void add_path(const std::optional<Input>& input, std::vector<std::string>& paths) {
  if (input && input->is_file()) paths.push_back(input->is_standard_input() ? "-" : input->name());
}

}  // namespace locis::detail
