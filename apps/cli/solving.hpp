// What every solving command shares: its flags, and the way from a file to a printed answer.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "apps/cli/command.hpp"
#include "reductions/io/answers/output_files.hpp"
#include "reductions/loaded_input.hpp"

namespace locis::detail {

struct SolveRequest {
  SolveRequest() { options.threads = 0; }

  std::string file;
  /// `file` and every other file that is read.
  std::vector<std::string> inputs;
  Options options;
  std::optional<Input> start;
  bool json = false;
  OutputPaths paths;
  bool quiet = false;
  bool verbose = false;
  bool stats = false;
};

using SolveRunner = std::function<int(const Reader&, const SolveRequest&)>;

/// Prints the summary or the JSON answer, and returns the exit status.
int solve_and_print(const Reader& read, const SolveRequest& request);

/// A front end on the command line. `verify`, `export` and `compare` take the same `flags`.
struct Kind {
  std::string name;
  std::string summary;
  /// A file in datasets/ and its flags, for the examples in the help.
  std::string sample;
  /// The flags that say how to read the input.
  std::vector<Flag> flags;
  /// Owns the settings that `flags` write to.
  Reader read;
  /// Further files that the flags name, which no output may overwrite.
  std::function<std::vector<std::string>()> other_inputs = [] {
    return std::vector<std::string>();
  };
  /// For the solving command alone.
  std::vector<Flag> output_flags = {};
  SolveRunner run = solve_and_print;
};

/// `locis KIND FILE`.
Command solve_command(const Kind& kind);

/// The argument FILE.
Flag input_flag(std::string& file);
Flag file_flag(std::string name, std::string help, std::optional<Input>& target);
/// --time-limit, --work-limit, --threads, --seed, --memory-limit and --without.
std::vector<Flag> search_flags(Options& options);

/// Reads, and shows the reader's warnings and, unless `quiet`, its notes.
LoadedInput load(const Reader& read, const std::string& file, const Options& options, bool quiet,
                 const std::optional<Input>& start = std::nullopt);

/// Reads and solves until the limit or a signal, hands the answer to `show`, and writes --output,
/// --rows, --proof and --report. Throws ReadingStopped.
Status solve_request(const Reader& read, const SolveRequest& request,
                     const std::function<void(const Answer&)>& show);

}  // namespace locis::detail
