// The one file that knows CLI11.
#include <algorithm>
#include <span>

#include <CLI/CLI.hpp>

#include "apps/cli/command.hpp"
#include "apps/cli/console.hpp"
#include "locis/error.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

using Arguments = std::span<const char* const>;

// Among repeated arguments by position, CLI11 takes "[a,b]" for a list of two. No argument can hold
// this character, so one that ends in it stays whole.
constexpr char kListGuard = '\0';

void set_values(const Flag& flag, const std::vector<std::string>& values) {
  for (std::string value : values) {
    if (value.ends_with(kListGuard)) value.pop_back();
    flag.take(value);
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
    if (arguments.empty() || each.name != arguments[0]) continue;
    named = &declare(each, arguments.subspan(1), *app.add_subcommand(each.name, each.summary));
    app.require_subcommand(0, 1);  // so that a later word is never taken for a command
  }
  for (const Command& each : command.subcommands) {
    if (named == &command) app.add_subcommand(each.name, each.summary);  // for the help
  }
  if (named == &command && !command.subcommands.empty() && !arguments.empty() &&
      arguments[0][0] != '-') {
    throw Error(in_quotes(arguments[0]) + " must be one of " + joined(command.subcommand_names()));
  }
  return *named;
}

/// The arguments as CLI11 takes them, the last first. It would take a flag for the value of the one
/// before, which is refused here.
std::vector<std::string> prepared(Arguments arguments, const Command& command) {
  const bool has_list = std::ranges::any_of(
      command.flags, [](const Flag& flag) { return flag.repeats && !flag.name.starts_with('-'); });
  std::vector<std::string> words(arguments.begin(), arguments.end());
  for (auto word = words.begin(); word != words.end() && *word != "--"; ++word) {
    const auto flag = std::ranges::find(command.flags, *word, &Flag::name);
    if (flag == command.flags.end() || flag->value_name.empty() || !word->starts_with('-'))
      continue;
    if (++word == words.end()) break;
    if (word->starts_with("--") || *word == "-h") {
      throw Error(flag->name + " needs its " + flag->value_name + ", but " + in_quotes(*word) +
                  " follows; if that is meant, write " + flag->name + "=" + *word);
    }
  }
  for (std::string& word : words) {
    if (has_list && word.starts_with('[')) word += kListGuard;
  }
  std::ranges::reverse(words);
  return words;
}

}  // namespace

std::vector<std::string> Command::subcommand_names() const {
  std::vector<std::string> names;
  for (const Command& each : subcommands) names.push_back(each.name);
  return names;
}

int parse_and_run(const Command& program, int argc, const char* const* argv) {
  CLI::App app(program.summary, program.name);
  app.set_version_flag("--version", program.name + " " LOCIS_VERSION);
  app.get_formatter()->column_width(28);
  const Arguments arguments = Arguments(argv, argc).subspan(1);
  const Command& command = declare(program, arguments, app);
  try {
    app.parse(prepared(arguments, command));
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
