#include "apps/commands/graph_flags.hpp"

#include "reductions/io/graphs/formats.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

std::vector<Flag> assignment_flags(AssignmentSettings& settings) {
  return {
      counts_flag("--minimum", "A",
                  "The fewest edges at a vertex (default 0); A1,A2 for the two columns",
                  settings.minimum, settings.second_minimum),
      switch_flag("--perfect", "Each minimum equals its capacity", settings.perfect),
      switch_flag("--minimize", "Find the least weight", settings.minimize),
      switch_flag("--most-edges", "The most edges first, and the best weight among those",
                  settings.most_edges),
      file_flag("--require", "A table of pairs that must be chosen", settings.require),
      file_flag("--forbid", "A table of pairs that may not be chosen", settings.forbid),
  };
}

}  // namespace

std::vector<Flag> table_flags(TableSettings& settings) {
  return {
      {"--header",
       "H",
       "Whether the first row of a table is a header",
       [&settings](const std::string& answer) { settings.header = answer == "yes"; },
       {"yes", "no"}},
      switch_flag("--skip-incomplete", "Leave out the rows that lack an end, a time or a weight",
                  settings.skip_incomplete),
      text_flag("--sheet", "NAME", "The sheet of a workbook (default: the only one with data)",
                settings.sheet),
  };
}

void add_graph_flags(Kind& kind, GraphSettings& settings, const std::string& columns_help) {
  const std::vector<Flag> flags = {
      counts_flag("--capacity", "B",
                  "The most edges at a vertex (default 1); B1,B2 for the two columns",
                  settings.capacity, settings.assignment.second_capacity),
      file_flag("--capacities",
                "A table of names with capacities or minimums, for the vertices that differ",
                settings.capacities),
      switch_flag("--bipartite",
                  "The two columns, or a matrix's rows and columns, name different vertices",
                  settings.bipartite),
      switch_flag("--weighted", "Find the heaviest set, by the file's edge weights",
                  settings.weighted),
      text_flag("--columns", "ROLES", columns_help, settings.columns),
      text_flag("--format", "F", "Where the file does not show it: " + joined(graph_format_names()),
                settings.format),
  };
  for (const std::vector<Flag>& some :
       {flags, assignment_flags(settings.assignment), table_flags(settings.table)}) {
    kind.flags.insert(kind.flags.end(), some.begin(), some.end());
  }
  kind.other_inputs = [&settings] {
    return paths_of({settings.capacities, settings.assignment.require, settings.assignment.forbid});
  };
}

}  // namespace locis::detail
