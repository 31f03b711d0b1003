// What every solving command shares: its flags, and the way from a file to a printed answer.
#pragma once

#include <functional>
#include <string>

#include "apps/cli/command.hpp"
#include "reductions/front_end_list.hpp"
#include "reductions/loaded_input.hpp"

namespace locis::detail {

struct SolveCommandLine : SolveRequest {
  std::string file;
  bool json = false;
  bool quiet = false;
  bool verbose = false;
};

using SolveRunner = std::function<int(const FrontEnd&, const SolveCommandLine&)>;

/// Prints the summary or the JSON answer, and returns the exit status.
int solve_and_print(const FrontEnd& front_end, const SolveCommandLine& request);

/// `locis KIND FILE`.
Command solve_command(const FrontEnd& front_end, const SolveRunner& run = solve_and_print);

/// The argument FILE.
Flag file_argument(std::string& file);

/// Reads, and shows the reader's warnings and, unless `quiet`, its notes.
LoadedInput load(const Reader& read, const std::string& file, const Options& options, bool quiet,
                 const Needs& needs = {});

/// Reads and solves until the limit or a signal, hands the answer to `show`, and writes --output,
/// --rows, --proof and --report. Throws ReadingStopped.
Status solve_request(const FrontEnd& front_end, SolveCommandLine request,
                     const std::function<void(const Answer&)>& show);

}  // namespace locis::detail
