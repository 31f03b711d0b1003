#include "apps/cli/solving.hpp"

#include <memory>
#include <utility>

#include <unistd.h>

#include "apps/cli/console.hpp"
#include "apps/cli/progress_line.hpp"
#include "apps/report/engine_table.hpp"
#include "apps/report/run_report.hpp"
#include "core/run/engine_id.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/settings/size.hpp"

namespace locis::detail {
namespace {

constexpr unsigned kMostThreads = 1024;

std::vector<Flag> answer_flags(SolveRequest& request) {
  return {
      switch_flag("--json", "Print the answer as one JSON object", request.json),
      text_flag("--output", "FILE", "Save the solution as CSV, or the answer if FILE ends in .json",
                request.paths.answer),
      text_flag("--rows", "FILE", "Save the rows of the input's table that belong to the solution",
                request.paths.rows),
      switch_flag("--certificate", "Add to the JSON answer what verify needs to confirm the bound",
                  request.options.certificate),
      text_flag("--proof", "FILE", "Write a proof of the bound in the VIPR format",
                request.paths.proof),
      text_flag("--report", "FILE", "Write one HTML page on the run, with plots",
                request.paths.report),
      switch_flag("--stats", "Show what each engine did, also in the JSON answer", request.stats),
      switch_flag("--quiet", "Show no notes and no progress", request.quiet),
      switch_flag("--verbose", "Show each better value and bound", request.verbose),
  };
}

void tell_progress(const Progress& progress, int places) {
  const auto text = [&](std::uint64_t units) { return Amount{units, places}.to_string(); };
  tell(rounded(progress.seconds, 3) + " s: best " +
       (progress.value ? text(*progress.value) : "none") + ", bound " + text(progress.bound));
}

/// Solves while it keeps the history and shows the progress.
Answer solve_in_view(const LoadedInput& loaded, const SolveRequest& request, Options options,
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
  options.stats = request.stats || !request.paths.report.empty();
  return loaded.solve(options, LoadedInput::Threads::leave);
}

void save(const Answer& answer, const OutputFile& output) {
  output.write([&](TextWriter& out) {
    output.has_extension(".json") ? write_json(answer, out) : write_csv(answer, out);
  });
}

}  // namespace

Flag input_flag(std::string& file) {
  return required(
      text_flag("FILE", "FILE", "The input, plain or compressed; - is standard input", file));
}

Flag file_flag(std::string name, std::string help, std::optional<Input>& target) {
  return {std::move(name), "FILE", std::move(help),
          [&target](const std::string& path) { target = Input::file(path); }};
}

std::vector<Flag> search_flags(Options& options) {
  return {
      number_flag("--time-limit", "S", "Wall seconds for the whole run; 0 for none (default 10)",
                  options.time_limit),
      count_flag("--work-limit", "N",
                 "A limit in steps; repeatable with --threads 1 --time-limit 0",
                 options.work_limit),
      {"--threads", "N", "Threads to search on (default: all cores)",
       [&options](const std::string& text) {
         options.threads = static_cast<unsigned>(parse_count("--threads", text, kMostThreads));
       }},
      count_flag("--seed", "N", "The seed of the search (default 1)", options.seed),
      {"--memory-limit", "SIZE", "As in 500M or 2G; past it, the best answer so far is given",
       [&options](const std::string& text) {
         options.memory_limit = parse_size("--memory-limit", text);
       }},
      {.name = "--without",
       .value_name = "NAME,...",
       .help = "Engines to leave out, by the names that --stats shows",
       .set =
           [&options](const std::string& text) {
             for (std::string& name : comma_parts(text)) options.without.push_back(std::move(name));
             engines_named(options.without);
           },
       .repeats = true},
  };
}

Command solve_command(const Kind& kind) {
  const auto request = std::make_shared<SolveRequest>();
  Command command{kind.name, kind.summary, "locis " + kind.name + " " + kind.sample};
  command.add({input_flag(request->file)});
  command.add(kind.flags);
  command.add(
      {{"--algorithm", "A", "The full solver (default), CaDiCaL alone, or one of the paper's",
        [request](const std::string& name) { request->options.algorithm = algorithm_named(name); },
        algorithm_names()}});
  command.add({file_flag("--start", "An earlier answer or a plan, which the run never ends below",
                         request->start)});
  command.add(search_flags(request->options));
  command.add(answer_flags(*request));
  command.add(kind.output_flags);
  command.run = [kind, request] {
    request->inputs = kind.other_inputs();
    request->inputs.push_back(request->file);
    return kind.run(kind.read, *request);
  };
  return command;
}

LoadedInput load(const Reader& read, const std::string& file, const Options& options, bool quiet,
                 const std::optional<Input>& start) {
  LoadedInput loaded(read, Input::file(file), options, start);
  for (const std::string& note : loaded.notes()) {
    if (!quiet) tell(note);
  }
  for (const std::string& warning : loaded.warnings()) tell("warning: " + warning);
  return loaded;
}

Status solve_request(const Reader& read, const SolveRequest& request,
                     const std::function<void(const Answer&)>& show) {
  const OutputFiles files(request.paths, request.inputs, request.start);
  const bool takes_standard_output = files.take_standard_output();
  if (takes_standard_output && request.json) {
    const bool is_answer = names_standard_output(request.paths.answer);
    throw Error(std::string("--json and ") + (is_answer ? "--output" : "--rows") +
                " - cannot share standard output");
  }
  Options options = request.options;
  options.cancel = &interruption();
  options.proof = files.proof.has_value();
  const LoadedInput loaded = load(files.rows ? keeping_rows(read) : read, request.file, options,
                                  request.quiet, request.start);
  if (files.rows) loaded.require_rows();

  History history;
  Answer answer = solve_in_view(loaded, request, options, history);
  const auto engines = request.stats ? answer.engines : std::exchange(answer.engines, std::nullopt);
  if (request.stats) tell([&](TextWriter& out) { write_text(table_of_engines(*engines), out); });
  for (std::size_t index = loaded.warnings().size(); index < answer.warnings.size(); ++index) {
    tell("warning: " + answer.warnings[index]);
  }
  // If a file cannot be written, the answer is still shown.
  try {
    if (files.answer) save(answer, *files.answer);
    if (files.rows) files.rows->write([&](TextWriter& out) { out << answer.rows->text; });
  } catch (const Error&) {
    if (!takes_standard_output) show(answer);
    throw;
  }
  if (!takes_standard_output) show(answer);
  if (takes_standard_output && answer.shortfall) tell("unsatisfiable: " + answer.shortfall->reason);
  if (files.proof) files.proof->write([&](TextWriter& out) { write_vipr(*answer.proof, out); });
  if (!files.report) return answer.status;
  answer.engines = engines;
  files.report->write([&](TextWriter& out) {
    write_run_report(Input::file(request.file).name(), loaded.instance(), answer, history, out);
  });
  return answer.status;
}

int solve_and_print(const Reader& read, const SolveRequest& request) {
  const Status status = solve_request(read, request, [&](const Answer& answer) {
    print([&](TextWriter& out) {
      request.json ? write_json(answer, out) : write_summary(answer, out);
    });
  });
  return status == Status::unsatisfiable && !request.json ? kExitUnsatisfiable : kExitAnswer;
}

}  // namespace locis::detail
