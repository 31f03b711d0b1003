#include "reductions/io/read_demands.hpp"

#include <algorithm>
#include <functional>

#include "reductions/io/recognise/find_layout.hpp"
#include "reductions/io/recognise/side_tables.hpp"
#include "reductions/io/tables/capacities.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// Gives each vertex its capacity, and returns all its loads.
std::vector<LoadRange> read_ranges(const std::optional<Input>& table, const DefaultLoads& defaults,
                                   bool has_meetings, const Source& source,
                                   NetworkProblem& network) {
  std::vector<LoadRange> loads;
  for (VertexId vertex = 0; vertex < network.names.count(); ++vertex)
    loads.push_back(defaults.of_side[network.names.is_on_second_side(vertex) ? 1 : 0]);
  if (table) {
    OpenInput input(*table, source.reading());
    const auto rows = open_table(input, {2, {"capacity", "minimum", "side", "meetings"}});
    read_capacities(*rows,
                    find_capacity_columns(*rows, network.names, network.end_headers, has_meetings),
                    defaults, network, loads);
  }
  for (VertexId vertex = 0; vertex < loads.size(); ++vertex) {
    LoadRange& range = loads[vertex];
    network.capacities.push_back(range.capacity);
    if (defaults.is_perfect) range.minimum = range.capacity;
    const std::uint32_t most = most_edges(range, defaults);
    if (range.minimum <= most) continue;
    const bool is_capacity = !defaults.is_temporal || range.capacity == 0;
    throw Error("the minimum of " + in_quotes(network.names[vertex]) + ", " +
                std::to_string(range.minimum) + ", is above its " +
                (is_capacity ? "capacity of " : "most meetings of ") + std::to_string(most) +
                "; see " + (is_capacity ? "--capacity" : "--meetings") + " and --minimum");
  }
  return loads;
}

Minimums minimums_in(const std::vector<LoadRange>& loads) {
  Minimums minimums;
  if (std::ranges::none_of(loads, &LoadRange::minimum)) return minimums;
  for (const LoadRange& range : loads) minimums.push_back(range.minimum);
  return minimums;
}

template <class Settings>
DefaultLoads temporal_defaults(const Settings& settings, const NetworkProblem& network) {
  const DemandSettings& demands = settings.demands;
  if (settings.second_capacity && !network.names.two_sided)
    throw Error("a capacity for each column needs --bipartite");
  if (demands.second_minimum && !network.names.two_sided)
    throw Error("a minimum for each column needs --bipartite");
  return {.of_side = {{{demands.minimum, settings.capacity},
                       {demands.second_minimum.value_or(demands.minimum),
                        settings.second_capacity.value_or(settings.capacity)}}},
          .is_temporal = true};
}

ListedEdges edges_of(const Network& network, const EdgeNaming& naming) {
  ListedEdges listed;
  for (std::size_t number = 0; number < network.edge_count(); ++number) {
    const Network::Edge edge = network.edge(number);
    for (const std::string& end : edge.ends) listed.edges.add_end(end);
    listed.edges.close_edge(edge.id);
    if (edge.start && naming.times == EdgeNaming::Times::optional)
      listed.edges.add_start(network.data().times.spell(network.data().times.starts[number]));
    listed.lines.push_back(number + 1);
  }
  return listed;
}

}  // namespace

Minimums read_loads(const GraphSettings& settings, const Source& source, GraphProblem& graph) {
  const AssignmentSettings& assignment = settings.assignment;
  if ((assignment.second_capacity || assignment.second_minimum) && !graph.names.two_sided)
    source.fail_at(0, "a capacity or a minimum for each column needs --bipartite");
  if (assignment.perfect && (assignment.minimum > 0 || assignment.second_minimum))
    throw Error("--perfect sets each minimum to its capacity, so --minimum does not apply");
  const std::uint32_t capacity = settings.capacity.value_or(1);
  const DefaultLoads defaults{{{{assignment.minimum, capacity},
                                {assignment.second_minimum.value_or(assignment.minimum),
                                 assignment.second_capacity.value_or(capacity)}}},
                              assignment.perfect};
  return minimums_in(read_ranges(settings.capacities, defaults, false, source, graph));
}

Minimums read_loads(const TimedSettings& settings, const Source& source, TimedProblem& network) {
  return minimums_in(read_ranges(settings.capacities, temporal_defaults(settings, network), false,
                                 source, network));
}

Minimums read_loads(const ScheduleSettings& settings, const Source& source,
                    ScheduleProblem& schedule) {
  DefaultLoads defaults = temporal_defaults(settings, schedule);
  if (settings.second_meetings && !schedule.names.two_sided)
    throw Error("a number of meetings for each column needs --bipartite");
  auto& [first, second] = defaults.of_side;
  first.meetings = settings.meetings.value_or(first.meetings);
  second.meetings = settings.second_meetings.value_or(first.meetings);
  const std::vector<LoadRange> loads =
      read_ranges(settings.capacities, defaults, true, source, schedule);
  for (const LoadRange& range : loads) schedule.meetings.push_back(range.meetings);
  return minimums_in(loads);
}

ListedEdges read_edge_list(OpenInput& input, const EdgeNaming& naming, const TableCheck& check) {
  if (const auto* const network = value_in<Network>(input.input()))
    return edges_of(*network, naming);
  TableHints hints{naming.has_ids ? 1U : 2U, naming.end_headers};
  std::erase(hints.header_names, "");
  hints.header_names.insert(hints.header_names.end(), {"id", "u", "v"});
  const auto table = open_table(input, hints);
  if (table->width() == 0 && table->header().empty())
    input.source().fail_at(0, "the file lists no edges");
  const ListedColumns columns = find_listed_columns(*table, naming);
  if (check) check(*table, columns);
  return read_listed_edges(*table, columns, naming.has_ids);
}

}  // namespace locis::detail
