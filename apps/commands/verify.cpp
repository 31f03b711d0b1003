#include <memory>

#include "apps/cli/console.hpp"
#include "apps/commands/commands.hpp"
#include "reductions/check/review.hpp"

namespace locis::detail {
namespace {

struct VerifyRequest {
  VerifyRequest() { options.time_limit = 0; }

  std::string file;
  std::string solution;
  std::string proof;
  Options options;
  bool strict = false;
  bool json = false;
  bool quiet = false;
};

int verify(const Reader& read, const VerifyRequest& request) {
  if (request.solution.empty() && request.proof.empty())
    throw Error("--solution is required, or --proof");
  if (request.file == "-" && request.solution == "-") {
    throw Error("the input and the solution cannot both be standard input");
  }
  if (request.proof == "-" && (request.file == "-" || request.solution == "-")) {
    throw Error("the proof and another file cannot both be standard input");
  }
  const LoadedInput loaded =
      load(read, request.file, request.options, request.quiet, {.system = false});
  Stop never;
  Reading reading(never);
  const auto file = [](const std::string& path) {
    return path.empty() ? std::nullopt : std::optional(Input::file(path));
  };
  const Review review(loaded.instance(), file(request.solution), file(request.proof),
                      request.strict, reading);
  for (const std::string& warning : reading.warnings) tell("warning: " + warning);
  print([&](TextWriter& out) { request.json ? review.write_json(out) : review.write_text(out); });
  return review.is_accepted() ? kExitAnswer : kExitRejected;
}

Command verify_subcommand(const FrontEnd& front_end) {
  const auto request = std::make_shared<VerifyRequest>();
  const std::string arguments = front_end.name + " " + front_end.sample;
  Command command{
      front_end.name, "Check an answer of locis " + front_end.name,
      "locis " + arguments + " --json --certificate | locis verify " + arguments + " --solution -"};
  command.add({file_argument(request->file),
               text_flag("--solution", "FILE", "Our JSON or CSV, or a MaxSAT solver's output",
                         request->solution),
               text_flag("--proof", "FILE",
                         "A proof of the bound in the VIPR format, which also holds a solution",
                         request->proof)});
  command.add(front_end.flags);
  command.add({
      switch_flag("--strict", "Also reject an answer whose bound or ratio is only claimed",
                  request->strict),
      number_flag("--time-limit", "S", "Wall seconds for reading the input (default: none)",
                  request->options.time_limit),
      switch_flag("--json", "Print the verdict as one JSON object", request->json),
      switch_flag("--quiet", "Show no notes", request->quiet),
  });
  command.run = [front_end, request] { return verify(front_end.read, *request); };
  return command;
}

}  // namespace

Command verify_command() {
  Command command{"verify", "Check an answer against its input, with no solver",
                  verify_subcommand(front_end_named("bmatch")).example};
  for (const FrontEnd& front_end : front_ends())
    command.subcommands.push_back(verify_subcommand(front_end));
  return command;
}

}  // namespace locis::detail
