#include "apps/manual/manual.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

// The tables between the two parts are keyed by the command's words, and then by a flag.
constexpr std::string_view kOpening = R"(# Completion of locis for bash.
_locis() {
  local -A commands flags values
)";

constexpr std::string_view kClosing =
    R"sh(  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} path=locis each words
  for each in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ " ${commands[$path]-} " == *" $each "* ]] && path+=" $each"
  done
  if [[ $previous == --* && -n ${values[$path $previous]+set} ]]; then
    words=${values[$path $previous]}
    [[ -n $words ]] || compopt +o default 2>/dev/null
  elif [[ $word == -* ]]; then
    words=${flags[$path]}
  else
    words=${commands[$path]-}
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _locis locis
)sh";

void write_tables(const Command& command, const std::string& path, TextWriter& out) {
  std::vector<std::string> flags = {"--help"};
  for (const Flag& flag : command.flags) {
    if (!flag.name.starts_with('-')) continue;
    flags.push_back(flag.name);
    if (flag.value_name.empty() || flag.value_name.starts_with("FILE")) continue;
    out << "  values['" << path << ' ' << flag.name << "']='" << joined(flag.choices, " ") << "'\n";
  }
  out << "  flags['" << path << "']='" << joined(flags, " ") << "'\n";
  if (command.subcommands.empty()) return;
  out << "  commands['" << path << "']='" << joined(command.subcommand_names(), " ") << "'\n";
  for (const Command& each : command.subcommands) write_tables(each, path + " " + each.name, out);
}

}  // namespace

void write_bash_completion(const Command& program, TextWriter& out) {
  out << kOpening;
  write_tables(program, program.name, out);
  out << kClosing;
}

}  // namespace locis::detail
