#include "reductions/requested_run.hpp"

namespace locis::detail {
namespace {

std::vector<std::string> all_inputs(const FrontEnd& front_end, const Input& input) {
  std::vector<std::string> paths = front_end.other_inputs();
  add_path(input, paths);
  return paths;
}

std::vector<std::optional<Input>> earlier_answers(const FrontEnd& front_end,
                                                  const SolveRequest& request) {
  std::vector<std::optional<Input>> answers = front_end.earlier_answers();
  answers.push_back(request.start);
  return answers;
}

Options options_for(const OutputFiles& files, Options options) {
  options.proof = files.proof.has_value();
  options.stats = options.stats || files.report;  // the report has a table of the engines
  return options;
}

}  // namespace

RequestedRun::RequestedRun(const FrontEnd& front_end, const Input& input,
                           const SolveRequest& request, RowsKept rows)
    : files(request.paths, all_inputs(front_end, input), earlier_answers(front_end, request)),
      options(options_for(files, request.options)),
      loaded(front_end.read, input, options,
             {request.start, files.rows ? RowsKept::text : rows, files.report || files.agenda}) {
  if (files.rows) loaded.require_rows();
  if (files.agenda && front_end.name == "maxsat")
    throw Error("--agenda is for the commands that choose edges");
}

}  // namespace locis::detail
