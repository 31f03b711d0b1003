#include "reductions/matchoid/matchoid.hpp"

#include "reductions/bmatch/bmatch.hpp"
#include "reductions/io/read_demands.hpp"
#include "reductions/io/recognise/format_marks.hpp"
#include "reductions/loaded_input.hpp"
#include "reductions/system/system.hpp"

namespace locis {

std::unique_ptr<detail::SystemInstance> detail::read_matchoid(const Input& input,
                                                              const MatchoidSettings& settings,
                                                              Reading& reading) {
  const GraphSettings& graph = settings.graph;
  LineReader lines(input, reading, graph.table.sheet);
  const std::string format = marked_format(lines);
  if (format != "system" && (format == "json" || lines.extension() != "json")) {
    if (!graph.capacity && !graph.capacities) {
      reading.notes.emplace_back("each vertex takes one edge in all; see --capacity");
    }
    return read_graph(lines, graph, settings.per_class.value_or(1));
  }
  if (settings.per_class || graph.capacity || graph.capacities || graph.bipartite ||
      !graph.columns.empty() || !graph.format.empty()) {
    lines.fail_at(0,
                  "a system file states its own rules, so --per-class, --capacity, --capacities, "
                  "--bipartite, --columns and --format do not apply");
  }
  if (const auto flag = first_flag_of(graph.assignment)) {
    lines.fail_at(0, *flag + " is for tables with classes, and this is a system file");
  }
  return std::make_unique<SystemFileInstance>(lines, true);
}

Answer solve_matchoid(const Input& input, const MatchoidSettings& settings,
                      const Options& options) {
  const auto read = [&](const Input& source, detail::Reading& reading) {
    return detail::read_matchoid(source, settings, reading);
  };
  return detail::solve_input(read, input, options, settings.graph.start);
}

}  // namespace locis
