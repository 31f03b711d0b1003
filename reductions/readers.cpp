#include "reductions/readers.hpp"

#include "reductions/bmatch/grid.hpp"
#include "reductions/io/formulas/dimacs_cnf.hpp"
#include "reductions/io/read_demands.hpp"
#include "reductions/io/read_network.hpp"
#include "reductions/io/read_schedule.hpp"
#include "reductions/io/recognise/foreign_formats.hpp"
#include "reductions/io/recognise/format_marks.hpp"
#include "reductions/io/recognise/lookalikes.hpp"
#include "reductions/io/recognise/ranks.hpp"
#include "reductions/io/systems/system_reader.hpp"
#include "reductions/model/description.hpp"
#include "reductions/schedule/schedule.hpp"
#include "reductions/settings/declarations.hpp"
#include "reductions/stated_demands.hpp"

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

DemandSettings demands_in(const AssignmentSettings& settings) {
  return {settings.minimum, settings.second_minimum, settings.require, settings.forbid,
          settings.fair,    settings.keep,           settings.why};
}

std::unique_ptr<SystemInstance> graph_instance(NetworkData network, const GraphSettings& settings,
                                               std::optional<std::uint32_t> per_class,
                                               const Source& source) {
  const AssignmentSettings& assignment = settings.assignment;
  if (!assignment.minimize)
    warn_if_less_is_better(network, "give --minimize with --most-edges or --minimum", source);
  GraphProblem problem(std::move(network), assignment, per_class, source);
  Aims aims{.minimums = read_loads(settings, source, problem),
            .wants_most_edges = assignment.most_edges,
            .minimizes = assignment.minimize};
  StatedDemands demands(demands_in(assignment), std::move(aims),
                        {problem.end_headers, problem.hyperedges.has_value()}, problem.names,
                        source.reading());
  const Aims& stated = demands.aims();
  warn_of_dropped_zeros(!stated.minimums.empty() || stated.wants_most_edges || stated.fair, source);
  if (demands.asks_for_anything() && !problem.hyperedges) {
    make_room_for_rewards(problem,
                          {stated.minimums, stated.fair.value_or(0), stated.wants_most_edges,
                           demands.required_count(), demands.planned_count()},
                          source);
  }
  return std::move(demands).applied_to(instance_of(std::move(problem), source), source);
}

std::unique_ptr<SystemInstance> with_demands_by_ids(std::unique_ptr<SystemInstance> base,
                                                    const DemandSettings& settings, Aims aims,
                                                    const Source& source) {
  if (settings.second_minimum)
    source.fail_at(0, "a system has no two columns, so --minimum takes one number");
  if (settings.minimum > 0) aims.minimums.assign(base->named_vertex_count(), settings.minimum);
  return StatedDemands(settings, std::move(aims), {.has_ids = true}, {}, source.reading())
      .applied_to(std::move(base), source);
}

std::unique_ptr<SystemInstance> system_instance(LineReader& lines, bool only_matroids,
                                                const DemandSettings& settings, Aims aims) {
  SystemFile file = read_system_file(lines, only_matroids);
  warn_of_lookalikes(file.vertex_names, lines);
  describe(file, lines);
  return with_demands_by_ids(
      std::make_unique<SystemFileInstance>(std::move(file), only_matroids, lines), settings,
      std::move(aims), lines);
}

}  // namespace

std::unique_ptr<SystemInstance> read_timed(const Input& input, const TimedSettings& settings,
                                           Reading& reading) {
  TimedSettings stated = settings;
  reading.settings = stated_settings(timed_flags(stated));
  OpenInput opened(input, reading, settings.table.sheet);
  const Source& source = opened.source();
  TimedProblem problem = read_timed_rows(opened, settings, false);
  Aims aims{.minimums = read_loads(settings, source, problem)};
  const auto times = problem.rules.hold > 0 ? EdgeNaming::Times::optional : EdgeNaming::Times::none;
  StatedDemands demands(settings.demands, std::move(aims), {problem.end_headers, false, times},
                        problem.names, reading);
  return std::move(demands).applied_to(std::make_unique<TimedInstance>(std::move(problem), source),
                                       source);
}

std::unique_ptr<SystemInstance> read_schedule(const Input& input, const ScheduleSettings& settings,
                                              Reading& reading) {
  ScheduleSettings stated = settings;
  reading.settings = stated_settings(schedule_flags(stated));
  OpenInput opened(input, reading, settings.table.sheet);
  const Source& source = opened.source();
  auto [problem, minimums] = read_schedule_problem(opened, settings);
  StatedDemands demands(settings.demands, {std::move(minimums)},
                        {problem.end_headers, false, EdgeNaming::Times::optional}, problem.names,
                        reading);
  return std::move(demands).applied_to(
      std::make_unique<ScheduleInstance>(std::move(problem), source), source);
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
  if (settings.solutions == 0U) throw Error("--solutions must be at least 1");
  OpenInput opened(input, reading);
  FormulaData formula = read_clauses(opened);
  describe(formula, opened.source());
  return std::make_unique<FormulaInstance>(std::move(formula), settings, opened.source());
}

std::unique_ptr<SystemInstance> read_bmatch(const Input& input, const GraphSettings& settings,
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
  AssignmentSettings assignment = graph.assignment;
  if (assignment.perfect)
    source.fail_at(0, "--perfect is for tables with classes, and this is a system file");
  reading.settings = stated_settings(assignment_flags(assignment));
  return system_instance(
      opened.lines(), true, demands_in(assignment),
      {.wants_most_edges = assignment.most_edges, .minimizes = assignment.minimize});
}

std::unique_ptr<SystemInstance> read_system(const Input& input, const DemandSettings& demands,
                                            Reading& reading) {
  if (value_in<Network>(input) != nullptr)
    throw Error("a network has no rules of its own; give them to solve_with_rules");
  DemandSettings stated = demands;
  reading.settings = stated_settings(demand_flags(stated));
  LineReader lines(input, reading);
  return system_instance(lines, false, demands, {});
}

std::unique_ptr<SystemInstance> read_with_rules(const Input& input, const RulesFor& rules,
                                                const DemandSettings& demands, Reading& reading) {
  OpenInput opened(input, reading);
  const Source& source = opened.source();
  return with_demands_by_ids(
      instance_with_rules({read_graph(opened, {}, false), source}, rules, source), demands, {},
      source);
}

std::unique_ptr<SystemInstance> read_with_capacity(const Input& input, std::uint32_t capacity,
                                                   const DemandSettings& demands,
                                                   Reading& reading) {
  OpenInput opened(input, reading);
  const Source& source = opened.source();
  SystemFile file(read_graph(opened, {}, false), source);
  file.set_capacity(capacity);
  return with_demands_by_ids(std::make_unique<SystemFileInstance>(std::move(file), false, source),
                             demands, {}, source);
}

}  // namespace locis::detail
