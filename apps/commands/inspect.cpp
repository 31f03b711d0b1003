#include "reductions/inspect.hpp"

#include <memory>

#include "apps/cli/console.hpp"
#include "apps/commands/commands.hpp"

namespace locis::detail {
namespace {

struct InspectRequest {
  std::string file;
  GivenFlags given;
  bool json = false;
};

}  // namespace

Command inspect_command() {
  const auto request = std::make_shared<InspectRequest>();
  Command command{"inspect", "Say how a file would be read, and by which commands; solve nothing",
                  "locis inspect datasets/meetings.csv"};
  command.add({file_argument(request->file)});
  command.add(inspect_flags(request->given));
  command.add({switch_flag("--json", "Print the readings as one JSON object", request->json)});
  command.run = [request] {
    Stop never;
    const Inspection found = inspect(Input::file(request->file), request->given, never);
    print([&](TextWriter& out) {
      request->json ? write_json(found, out) : write_summary(found, request->file, out);
    });
    return kExitAnswer;
  };
  return command;
}

}  // namespace locis::detail
