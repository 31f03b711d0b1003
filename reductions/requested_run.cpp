#include "reductions/requested_run.hpp"

namespace locis::detail {
namespace {

std::vector<std::string> all_inputs(const FrontEnd& front_end, const Input& input) {
  std::vector<std::string> paths = front_end.other_inputs();
  add_path(input, paths);
  return paths;
}

Options options_for(const OutputFiles& files, Options options) {
  options.proof = files.proof.has_value();
  options.stats = options.stats || files.report;  // the report has a table of the engines
  return options;
}

}  // namespace

RequestedRun::RequestedRun(const FrontEnd& front_end, const Input& input,
                           const SolveRequest& request, RowsKept rows)
    : files(request.paths, all_inputs(front_end, input), request.start),
      options(options_for(files, request.options)),
      loaded(front_end.read, input, options,
             {request.start, files.rows ? RowsKept::text : rows, files.report.has_value()}) {
  if (files.rows) loaded.require_rows();
}

}  // namespace locis::detail
