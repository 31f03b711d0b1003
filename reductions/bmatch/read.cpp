#include "reductions/bmatch/bmatch.hpp"
#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/read_demands.hpp"
#include "reductions/io/recognise/format_marks.hpp"

namespace locis::detail {

GraphFile read_problem(LineReader& lines, const GraphSettings& settings,
                       std::optional<std::uint32_t> per_class) {
  GraphBuilder builder(lines, settings, per_class.has_value());
  if (marked_format(lines) == "system")
    lines.fail_at(0, "this is a system file; try locis matchoid or locis system");
  const GraphFormat& format = graph_format_named(
      settings.format.empty() ? recognise_graph_format(lines, builder.columns().names_both_ends())
                              : settings.format);
  if (format.name != "table") lines.reading().notes.push_back("format: " + format.name);
  format.read(lines, builder);
  GraphFile graph = builder.finish();
  graph.per_class = per_class;
  read_demands(settings, lines, graph);
  return graph;
}

}  // namespace locis::detail
