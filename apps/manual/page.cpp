#include <algorithm>

#include "apps/manual/manual.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

constexpr std::string_view kClosing = R"(.SH EXIT STATUS
0 for an answer, 1 when \fBverify\fR rejects one, 2 for bad usage or input, and 3 for a fault in
locis itself.
Without \fB\-\-json\fR, \fBmaxsat\fR follows the MaxSAT Evaluation: 30 for an optimum, 20 for
unsatisfiable, 10 for a solution, and 0 for none.
.SH SIGNALS
SIGINT and SIGTERM end the search, and give the best answer so far.
.SH SEE ALSO
The manual and the examples' datasets folder are installed in share/doc/locis.
.PP
Yuki Amano, "Locally Defined Independence Systems on Graphs".
)";

std::string escaped(std::string_view text) {
  std::string roff = "\\&";
  for (const char c : text) {
    roff += c == '-' ? "\\-" : c == '\\' ? "\\e" : c == '\'' ? "\\(aq" : std::string(1, c);
  }
  return roff;
}

void write_flag(const Flag& flag, TextWriter& out) {
  out << ".TP\n\\fB" << escaped(flag.name) << "\\fR";
  if (flag.name.starts_with('-')) out << " \\fI" << escaped(flag.value_name) << "\\fR";
  out << '\n' << escaped(flag.help);
  if (!flag.choices.empty()) out << ": " << escaped(joined(flag.choices));
  out << ".\n";
}

/// Each flag is described once; `described` holds those that have been.
void write_command(const Command& command, const std::string& path,
                   std::vector<const Flag*>& described, TextWriter& out) {
  out << ".SS " << escaped(path);
  for (const Flag& flag : command.flags) {
    if (!flag.name.starts_with('-')) out << ' ' << flag.name << (flag.repeats ? "..." : "");
  }
  out << '\n' << escaped(command.summary) << ".\n";
  if (command.run) out << ".PP\n.RS\n.EX\n" << escaped(command.example) << "\n.EE\n.RE\n";
  std::vector<std::string> as_above;
  for (const Flag& flag : command.flags) {
    const auto is_alike = [&](const Flag* other) {
      return other->name == flag.name && other->help == flag.help;
    };
    if (std::ranges::none_of(described, is_alike)) {
      write_flag(flag, out);
      described.push_back(&flag);
    } else if (flag.name.starts_with('-')) {
      as_above.push_back(flag.name);
    }
  }
  if (!as_above.empty()) out << ".PP\nAs above: " << escaped(joined(as_above)) << ".\n";
  for (const Command& each : command.subcommands) {
    write_command(each, path + " " + each.name, described, out);
  }
}

}  // namespace

void write_manual_page(const Command& program, TextWriter& out) {
  out << ".TH LOCIS 1\n.nh\n.ad l\n.SH NAME\nlocis \\- " << lower_case(program.summary)
      << "\n.SH SYNOPSIS\n\\fBlocis\\fR \\fICOMMAND\\fR [\\fIKIND\\fR] \\fIFILE\\fR "
         "[\\fIFLAG\\fR...]\n.SH COMMANDS\n";
  std::vector<const Flag*> described;
  for (const Command& command : program.subcommands) {
    write_command(command, program.name + " " + command.name, described, out);
  }
  out << kClosing;
}

}  // namespace locis::detail
