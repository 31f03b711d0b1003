#include "apps/commands/commands.hpp"

namespace locis::detail {

std::vector<Kind> kinds() {
  std::vector<Kind> all;
  all.push_back(timed_kind());
  all.push_back(maxsat_kind());
  all.push_back(bmatch_kind());
  all.push_back(matchoid_kind());
  all.push_back(system_kind());
  return all;
}

Command program() {
  Command locis{"locis", "Solves independence systems on graphs, with a true bound on each answer",
                solve_command(timed_kind()).example};
  for (const Kind& kind : kinds()) locis.subcommands.push_back(solve_command(kind));
  locis.subcommands.push_back(verify_command());
  locis.subcommands.push_back(export_command());
  locis.subcommands.push_back(generate_command());
  locis.subcommands.push_back(compare_command());
  return locis;
}

}  // namespace locis::detail
