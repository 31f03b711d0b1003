// Commands and their flags as plain data, from which the parser and the help are made.
//
// A flag keeps a reference to its variable. Put the variables in a shared_ptr that the command's
// `run` captures.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace locis::detail {

inline constexpr int kExitAnswer = 0;
inline constexpr int kExitRejected = 1;
inline constexpr int kExitBadInput = 2;
inline constexpr int kExitInternalError = 3;
/// As SAT solvers have it.
inline constexpr int kExitUnsatisfiable = 20;

struct Flag {
  /// "--seed", or "FILE" for an argument by position.
  std::string name;
  /// What the help calls the value; empty for a switch. "FILE" completes to a file name.
  std::string value_name;
  std::string help;
  /// Called for each value. Throws Error for a bad one.
  std::function<void(const std::string&)> set;
  /// If not empty, the only values allowed.
  std::vector<std::string> choices = {};
  bool required = false;
  /// Otherwise the last value counts.
  bool repeats = false;
};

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

Flag switch_flag(std::string name, std::string help, bool& target);
Flag text_flag(std::string name, std::string value_name, std::string help, std::string& target);
Flag list_flag(std::string name, std::string value_name, std::string help,
               std::vector<std::string>& target);
Flag choice_flag(std::string name, std::string value_name, std::string help,
                 std::vector<std::string> choices, std::string& target);
/// A finite number, 0 or more.
Flag number_flag(std::string name, std::string value_name, std::string help, double& target);
Flag required(Flag flag);

std::vector<std::string> comma_parts(const std::string& text);

/// A whole number from 0 to `most`, also as in 1e6. Throws Error.
std::uint64_t parse_count(const std::string& flag, const std::string& text, std::uint64_t most);

/// For an integer, 0 or more, or an optional one.
template <class Target>
Flag count_flag(const std::string& name, std::string value_name, std::string help, Target& target) {
  using Integer = typename decltype(std::optional(target))::value_type;
  return {name, std::move(value_name), std::move(help), [name, &target](const std::string& text) {
            target =
                static_cast<Integer>(parse_count(name, text, std::numeric_limits<Integer>::max()));
          }};
}

/// Parses the arguments and runs the command that they name. Returns the exit status.
int parse_and_run(const Command& program, int argc, const char* const* argv);

}  // namespace locis::detail
