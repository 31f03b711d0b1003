#include "apps/cli/solving.hpp"

#include <memory>
#include <utility>

#include <unistd.h>

#include "apps/cli/console.hpp"
#include "apps/cli/progress_line.hpp"
#include "apps/report/engine_table.hpp"
#include "apps/report/run_report.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/requested_run.hpp"

namespace locis::detail {
namespace {

void tell_progress(const Progress& progress, int places) {
  const auto text = [&](std::uint64_t units) { return Amount{units, places}.to_string(); };
  tell(rounded(progress.seconds, 3) + " s: best " +
       (progress.value ? text(*progress.value) : "none") + ", bound " + text(progress.bound));
}

/// Solves while it keeps the history and shows the progress.
Answer solve_in_view(const LoadedInput& loaded, const SolveCommandLine& request, Options options,
                     History& history) {
  const int places = loaded.instance().weight_places();
  const bool prints_its_own = options.on_progress && isatty(STDOUT_FILENO) != 0;
  std::optional<ProgressLine> line;
  if (!request.quiet && !request.verbose && !prints_its_own && ProgressLine::has_terminal()) {
    line.emplace(places, loaded.read_seconds());
  }
  options.on_progress = [&, also = options.on_progress](const Progress& progress) {
    history.note(progress);
    if (line) line->note(progress);
    if (request.verbose) tell_progress(progress, places);
    if (also) also(progress);
  };
  return loaded.solve(options, LoadedInput::Threads::leave);
}

void tell_remarks(const LoadedInput& loaded, bool quiet) {
  for (const std::string& note : loaded.notes()) {
    if (!quiet) tell(note);
  }
  for (const std::string& warning : loaded.warnings()) tell("warning: " + warning);
}

}  // namespace

Flag file_argument(std::string& file) {
  return required(
      text_flag("FILE", "FILE", "The input, plain or compressed; - is standard input", file));
}

Command solve_command(const FrontEnd& front_end, const SolveRunner& run) {
  const auto request = std::make_shared<SolveCommandLine>();
  Command command{front_end.name, front_end.summary,
                  "locis " + front_end.name + " " + front_end.sample};
  command.add({file_argument(request->file)});
  command.add(front_end.flags);
  command.add(solve_flags(*request));
  command.add({
      switch_flag("--json", "Print the answer as one JSON object", request->json),
      text_flag("--report", "FILE", "Write one HTML page on the run, with plots",
                request->paths.report),
      switch_flag("--quiet", "Show no notes and no progress", request->quiet),
      switch_flag("--verbose", "Show each better value and bound", request->verbose),
  });
  command.add(front_end.answer_flags);
  command.run = [front_end, request, run] { return run(front_end, *request); };
  return command;
}

LoadedInput load(const Reader& read, const std::string& file, const Options& options, bool quiet,
                 const Needs& needs) {
  LoadedInput loaded(read, Input::file(file), options, needs);
  tell_remarks(loaded, quiet);
  return loaded;
}

Status solve_request(const FrontEnd& front_end, SolveCommandLine request,
                     const std::function<void(const Answer&)>& show) {
  const OutputPaths& paths = request.paths;
  for (const auto& [flag, path] :
       {std::pair("--output", paths.answer), {"--rows", paths.rows}, {"--agenda", paths.agenda}}) {
    if (request.json && names_standard_output(path))
      throw Error(std::string("--json and ") + flag + " - cannot share standard output");
  }
  request.options.cancel = &interruption();
  const Input input = Input::file(request.file);
  const auto [files, options, loaded] = RequestedRun(front_end, input, request);
  tell_remarks(loaded, request.quiet);
  History history;
  Answer answer = solve_in_view(loaded, request, options, history);
  const bool shows_engines = request.options.stats;
  const auto engines = shows_engines ? answer.engines : std::exchange(answer.engines, std::nullopt);
  if (shows_engines) tell([&](TextWriter& out) { write_text(table_of_engines(*engines), out); });
  for (std::size_t index = loaded.warnings().size(); index < answer.warnings.size(); ++index) {
    tell("warning: " + answer.warnings[index]);
  }
  // If a file cannot be written, the answer is still shown.
  const bool takes_standard_output = files.take_standard_output();
  try {
    files.write_solution(loaded.instance(), answer);
  } catch (const Error&) {
    if (!takes_standard_output) show(answer);
    throw;
  }
  if (!takes_standard_output) show(answer);
  if (takes_standard_output && answer.shortfall) tell("unsatisfiable: " + answer.shortfall->reason);
  if (takes_standard_output && answer.changes)
    tell("changes: " + changes_in_words(*answer.changes));
  if (takes_standard_output && answer.why) tell(answer.why->reason);
  files.write_proof(answer);
  if (!files.report) return answer.status;
  answer.engines = engines;
  files.report->write([&, &instance = loaded.instance()](TextWriter& out) {
    write_run_report(input.name(), instance, answer, history, out);
  });
  return answer.status;
}

int solve_and_print(const FrontEnd& front_end, const SolveCommandLine& request) {
  const Status status = solve_request(front_end, request, [&](const Answer& answer) {
    print([&](TextWriter& out) {
      request.json ? write_json(answer, out) : write_summary(answer, out);
    });
  });
  return status == Status::unsatisfiable && !request.json ? kExitUnsatisfiable : kExitAnswer;
}

}  // namespace locis::detail
