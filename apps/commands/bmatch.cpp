#include "reductions/bmatch/bmatch.hpp"

#include <memory>

#include "apps/commands/commands.hpp"
#include "apps/commands/graph_flags.hpp"
#include "reductions/formats/formats.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {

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
      count_flag("--capacity", "B", "The most edges at a vertex (default 1)", settings.capacity),
      {"--capacities", "FILE", "A table of names and capacities, for the vertices that differ",
       [&settings](const std::string& path) { settings.capacities = Input::file(path); }},
      switch_flag("--bipartite",
                  "The two columns, or a matrix's rows and columns, name different vertices",
                  settings.bipartite),
      switch_flag("--weighted", "Find the heaviest set, by the file's edge weights",
                  settings.weighted),
      text_flag("--columns", "ROLES", columns_help, settings.columns),
      text_flag("--format", "F", "Where the file does not show it: " + joined(graph_format_names()),
                settings.format),
  };
  for (const std::vector<Flag>& some : {flags, table_flags(settings.table)}) {
    kind.flags.insert(kind.flags.end(), some.begin(), some.end());
  }
  kind.other_inputs = [&settings]() -> std::vector<std::string> {
    if (!settings.capacities) return {};
    return {settings.capacities->is_standard_input() ? "-" : settings.capacities->name()};
  };
}

Kind bmatch_kind() {
  const auto settings = std::make_shared<GraphSettings>();
  Kind kind{"bmatch",
            "b-matching: the most edges of a graph or hypergraph, within each vertex's capacity",
            "datasets/sparring.csv --capacity 2",
            {},
            [settings](const Input& input, Reading& reading) {
              return read_bmatch(input, *settings, reading);
            }};
  add_graph_flags(kind, *settings,
                  "As in u=1,v=2,weight=3, by number or name; end3= makes hyperedges");
  return kind;
}

}  // namespace locis::detail
