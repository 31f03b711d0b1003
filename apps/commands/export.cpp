#include "reductions/io/exports/export.hpp"

#include <algorithm>
#include <memory>

#include "apps/commands/commands.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

struct ExportRequest {
  ExportRequest() { options.time_limit = 0; }

  std::string file;
  std::string format;
  std::string at_least;
  std::string output = "-";
  Options options;
  bool quiet = false;
};

ExportSettings settings_of(const ExportRequest& request) {
  const std::vector<std::string> names = export_format_names();
  ExportSettings settings;
  settings.format =
      static_cast<ExportFormat>(std::ranges::find(names, request.format) - names.begin());
  if ((settings.format == ExportFormat::cnf) == request.at_least.empty()) {
    throw Error("--to cnf and --at-least go together: the CNF asks whether a value can be reached");
  }
  if (request.at_least.empty()) return settings;
  const std::optional<Decimal> value = parse_decimal(request.at_least);
  // 1,000 would pass for 1.
  if (!value || request.at_least.find(',') != std::string::npos) {
    throw Error("--at-least takes a number, and not " + in_quotes(request.at_least));
  }
  settings.at_least = *value;
  return settings;
}

Command export_subcommand(const FrontEnd& front_end) {
  const auto request = std::make_shared<ExportRequest>();
  Command command{front_end.name, "Export an input of locis " + front_end.name,
                  "locis export " + front_end.name + " " + front_end.sample + " --to wcnf"};
  command.add({file_argument(request->file),
               required(choice_flag("--to", "FORMAT", "The format to write", export_format_names(),
                                    request->format))});
  command.add(front_end.flags);
  command.add({
      text_flag("--at-least", "N", "With --to cnf: the value that a solution must reach",
                request->at_least),
      text_flag("--output", "FILE", "Where to write (default: standard output)", request->output),
      number_flag("--time-limit", "S", "Wall seconds for reading the input (default: none)",
                  request->options.time_limit),
      switch_flag("--quiet", "Show no notes", request->quiet),
  });
  command.run = [front_end, request] {
    const ExportSettings settings = settings_of(*request);
    std::vector<std::string> inputs = front_end.other_inputs();
    inputs.push_back(request->file);
    const OutputFile output(request->output, inputs);
    const LoadedInput loaded =
        load(front_end.read, request->file, request->options, request->quiet);
    output.write([&](TextWriter& out) { export_instance(loaded.instance(), settings, out); });
    return kExitAnswer;
  };
  return command;
}

}  // namespace

Command export_command() {
  Command command{"export", "Write an instance for another solver",
                  export_subcommand(front_end_named("timed")).example};
  for (const FrontEnd& front_end : front_ends())
    command.subcommands.push_back(export_subcommand(front_end));
  return command;
}

}  // namespace locis::detail
