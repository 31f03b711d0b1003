// The one file that knows CLI11.
#include <algorithm>
#include <span>

#include <CLI/CLI.hpp>

#include "apps/cli/command.hpp"
#include "apps/cli/console.hpp"
#include "locis/error.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

using Arguments = std::span<const char* const>;

void set_values(const Flag& flag, const std::vector<std::string>& values) {
  for (const std::string& value : values) {
    if (!flag.choices.empty() && std::ranges::count(flag.choices, value) == 0) {
      throw Error(flag.name + " takes one of " + joined(flag.choices) + ", and not " +
                  in_quotes(value));
    }
    flag.set(value);
  }
}

void declare(const Flag& flag, CLI::App& app) {
  if (flag.value_name.empty()) {
    app.add_flag_callback(
        flag.name, [&flag] { flag.set(""); }, flag.help);
    return;
  }
  const auto set = [&flag](const CLI::results_t& values) {
    set_values(flag, values);
    return true;
  };
  const bool by_position = !flag.name.starts_with('-');
  const std::string help = flag.help + (flag.choices.empty() ? "" : "\n" + joined(flag.choices));
  CLI::Option* const option = app.add_option(flag.name, CLI::callback_t(set), help);
  option->type_name(by_position ? "" : flag.value_name)->required(flag.required);
  if (by_position && flag.repeats) option->expected(1, -1)->allow_extra_args();
  if (flag.repeats) option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  if (!by_position && !flag.repeats) option->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
}

/// Declares flags only along the path that the arguments name, which keeps start-up short.
/// Returns the command at its end.
const Command& declare(const Command& command, Arguments arguments, CLI::App& app) {
  app.footer("Example:\n  " + command.example);
  for (const Flag& flag : command.flags) declare(flag, app);
  const Command* named = &command;
  for (const Command& each : command.subcommands) {
    CLI::App* const child = app.add_subcommand(each.name, each.summary);
    if (!arguments.empty() && each.name == arguments[0]) {
      named = &declare(each, arguments.subspan(1), *child);
    }
  }
  if (named == &command && !command.subcommands.empty() && !arguments.empty() &&
      arguments[0][0] != '-') {
    throw Error(in_quotes(arguments[0]) + " must be one of " + joined(command.subcommand_names()));
  }
  return *named;
}

}  // namespace

int parse_and_run(const Command& program, int argc, const char* const* argv) {
  CLI::App app(program.summary, program.name);
  app.set_version_flag("--version", program.name + " " LOCIS_VERSION);
  app.get_formatter()->column_width(28);
  const Command& command = declare(program, Arguments(argv, argc).subspan(1), app);
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForVersion& version) {
    print(version.what() + std::string("\n"));
    return kExitAnswer;
  } catch (const CLI::Success&) {
    print(app.help());
    return kExitAnswer;
  } catch (const CLI::ParseError& error) {
    throw Error(error.what() + std::string("; see --help"));
  }
  if (!command.run) {
    throw Error("name one of " + joined(command.subcommand_names()) + "; see --help");
  }
  return command.run();
}

}  // namespace locis::detail
