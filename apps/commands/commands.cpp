#include "apps/commands/commands.hpp"

namespace locis::detail {

Command program() {
  Command locis{"locis", "Solves independence systems on graphs, with a true bound on each answer",
                ""};
  for (const FrontEnd& each : front_ends())
    locis.subcommands.push_back(each.name == "maxsat" ? maxsat_command(each) : solve_command(each));
  locis.example = locis.subcommands[0].example;
  locis.subcommands.push_back(inspect_command());
  locis.subcommands.push_back(verify_command());
  locis.subcommands.push_back(export_command());
  locis.subcommands.push_back(generate_command());
  locis.subcommands.push_back(compare_command());
  return locis;
}

}  // namespace locis::detail
