// Commands and their flags as plain data, from which the parser and the help are made.
//
// A flag keeps a reference to its variable. Put the variables in a shared_ptr that the command's
// `run` captures.
#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "reductions/settings/flag.hpp"

namespace locis::detail {

inline constexpr int kExitAnswer = 0;
inline constexpr int kExitRejected = 1;
inline constexpr int kExitBadInput = 2;
inline constexpr int kExitInternalError = 3;
/// As SAT solvers have it.
inline constexpr int kExitUnsatisfiable = 20;

struct Command {
  std::string name;
  std::string summary;
  /// A whole command line that works in the project's folder.
  std::string example;
  std::vector<Flag> flags = {};
  /// Returns the exit status. An Error that it throws is shown, and gives kExitBadInput.
  std::function<int()> run = {};
  /// If there are any, one of them must be named, and it runs in place of this command.
  std::vector<Command> subcommands = {};

  void add(const std::vector<Flag>& more) { flags.insert(flags.end(), more.begin(), more.end()); }
  std::vector<std::string> subcommand_names() const;
};

/// Parses the arguments and runs the command that they name. Returns the exit status.
int parse_and_run(const Command& program, int argc, const char* const* argv);

}  // namespace locis::detail
