#include "reductions/readers.hpp"

#include "reductions/bmatch/grid.hpp"
#include "reductions/io/formulas/dimacs_cnf.hpp"
#include "reductions/io/read_demands.hpp"
#include "reductions/io/read_network.hpp"
#include "reductions/io/recognise/foreign_formats.hpp"
#include "reductions/io/recognise/format_marks.hpp"
#include "reductions/io/recognise/lookalikes.hpp"
#include "reductions/io/recognise/ranks.hpp"
#include "reductions/io/recognise/units.hpp"
#include "reductions/io/systems/system_reader.hpp"
#include "reductions/model/description.hpp"
#include "reductions/settings/declarations.hpp"

namespace locis::detail {
namespace {

/// Where edges are demanded, a pair of weight 0 may be needed, or be the cheapest.
void warn_of_dropped_zeros(bool demands_edges, const Source& source) {
  if (!demands_edges || !source.reading().has_dropped_zeros) return;
  source.warn(
      "a cell of 0 was read as no edge, so it cannot help to meet a minimum; a 0 is an edge "
      "only in a grid of two sides with --minimize, and in a table of edges");
}

void record_settings(GraphSettings settings, Reading& reading) {
  settings.capacity = settings.capacity.value_or(1);
  reading.settings = stated_settings(bmatch_flags(settings));
}

std::unique_ptr<GraphInstance> graph_instance(NetworkData network, const GraphSettings& settings,
                                              std::optional<std::uint32_t> per_class,
                                              const Source& source) {
  if (!settings.assignment.minimize) warn_if_less_is_better(network, source);
  GraphProblem problem(std::move(network), settings.assignment, per_class, source);
  read_demands(settings, source, problem);
  warn_of_dropped_zeros(!problem.minimums.empty() || problem.wants_most_edges, source);
  return instance_of(std::move(problem), source);
}

std::unique_ptr<SystemFileInstance> system_instance(LineReader& lines, bool only_matroids) {
  SystemFile file = read_system_file(lines, only_matroids);
  warn_of_lookalikes(file.vertex_names, lines);
  describe(file, lines);
  return std::make_unique<SystemFileInstance>(std::move(file), only_matroids, lines);
}

}  // namespace

TimedProblem read_timed_problem(OpenInput& input, const TimedSettings& settings) {
  const Source& source = input.source();
  const bool resolves_seconds = TimedRules(settings).resolves_seconds();
  NetworkData network = read_temporal_network(input, settings, true);
  network.times.settle_unit(TimeFormat(settings.time_format).unit, resolves_seconds, source);
  if (resolves_seconds) check_times_are_seconds(network.times, source);
  TimedProblem problem(std::move(network), settings, source);
  read_demands(settings, source, problem);
  return problem;
}

std::unique_ptr<TimedInstance> read_timed(const Input& input, const TimedSettings& settings,
                                          Reading& reading) {
  TimedSettings stated = settings;
  reading.settings = stated_settings(timed_flags(stated));
  OpenInput opened(input, reading, settings.table.sheet);
  return std::make_unique<TimedInstance>(read_timed_problem(opened, settings), opened.source());
}

FormulaData read_clauses(OpenInput& input) {
  if (const auto* const formula = value_in<Formula>(input.input())) {
    input.source().reading().append(formula->data().remarks);
    return formula->data();
  }
  refuse_foreign_format(input.lines());
  return read_dimacs_formula(input.lines());
}

std::unique_ptr<FormulaInstance> read_maxsat(const Input& input, const MaxsatSettings& settings,
                                             Reading& reading) {
  OpenInput opened(input, reading);
  FormulaData formula = read_clauses(opened);
  describe(formula, opened.source());
  return std::make_unique<FormulaInstance>(std::move(formula), settings.list_falsified,
                                           opened.source());
}

std::unique_ptr<GraphInstance> read_bmatch(const Input& input, const GraphSettings& settings,
                                           Reading& reading) {
  record_settings(settings, reading);
  OpenInput opened(input, reading, settings.table.sheet);
  return graph_instance(read_graph(opened, settings, false), settings, {}, opened.source());
}

std::unique_ptr<Instance> read_bmatch_or_grid(const Input& input, const GraphSettings& settings,
                                              Reading& reading) {
  if (!reading.allows_grid) return read_bmatch(input, settings, reading);
  record_settings(settings, reading);
  OpenInput opened(input, reading, settings.table.sheet);
  auto read = read_graph_or_grid(opened, settings, false);
  const auto as_graph = [settings, name = opened.source().name()](const Grid& grid,
                                                                  Reading& later) {
    const Source source(name, later);
    return graph_instance(grid.as_network(source), settings, {}, source);
  };
  if (Grid* const grid = std::get_if<Grid>(&read)) {
    if (auto dense = as_dense_problem(*grid, settings, opened.source())) {
      warn_of_dropped_zeros(dense->fills_smaller_side(), opened.source());
      return std::make_unique<GridInstance>(std::move(*dense), as_graph, reading.stop);
    }
    read = grid->as_network(opened.source());
  }
  return graph_instance(std::get<NetworkData>(std::move(read)), settings, {}, opened.source());
}

std::unique_ptr<SystemInstance> read_matchoid(const Input& input, const MatchoidSettings& settings,
                                              Reading& reading) {
  const GraphSettings& graph = settings.graph;
  OpenInput opened(input, reading, graph.table.sheet);
  const Source& source = opened.source();
  if (!opened.is_text() || !graph.format.empty() || !is_system_file(opened.lines())) {
    MatchoidSettings stated = settings;
    stated.graph.capacity = graph.capacity.value_or(1);
    stated.per_class = settings.per_class.value_or(1);
    reading.settings = stated_settings(matchoid_flags(stated));
    if (!graph.capacity && !graph.capacities)
      source.note("each vertex takes one edge in all; see --capacity");
    return graph_instance(read_graph(opened, graph, true), graph, settings.per_class.value_or(1),
                          source);
  }
  if (settings.per_class || graph.capacity || graph.capacities || graph.bipartite ||
      !graph.columns.empty() || !graph.table.where.empty()) {
    source.fail_at(0,
                   "a system file states its own rules, so --per-class, --capacity, --capacities, "
                   "--bipartite, --columns and --where do not apply");
  }
  if (const auto flag = first_flag_of(graph.assignment))
    source.fail_at(0, *flag + " is for tables with classes, and this is a system file");
  return system_instance(opened.lines(), true);
}

std::unique_ptr<SystemFileInstance> read_system(const Input& input, Reading& reading) {
  if (value_in<Network>(input) != nullptr)
    throw Error("a network has no rules of its own; give them to solve_with_rules");
  LineReader lines(input, reading);
  return system_instance(lines, false);
}

Reader reader_with_rules(RulesFor rules) {
  return [rules = std::move(rules)](const Input& input, Reading& reading) {
    OpenInput opened(input, reading);
    return instance_with_rules({read_graph(opened, {}, false), opened.source()}, rules,
                               opened.source());
  };
}

Reader reader_with_capacity(std::uint32_t capacity) {
  return [capacity](const Input& input, Reading& reading) {
    OpenInput opened(input, reading);
    SystemFile file(read_graph(opened, {}, false), opened.source());
    file.set_capacity(capacity);
    return std::make_unique<SystemFileInstance>(std::move(file), false, opened.source());
  };
}

}  // namespace locis::detail
