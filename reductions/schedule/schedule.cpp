#include "reductions/schedule/schedule.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "reductions/model/node_sides.hpp"

namespace locis::detail {
namespace {

/// Certificates and exports name the vertex of the tables, so its name differs from every person's.
ScheduleProblem with_vertex_for_tables(ScheduleProblem problem) {
  if (!problem.tables) return problem;
  NameTable& side = problem.names.of_second_column();
  std::string name = "(tables)";
  while (side.find(name)) name += '\'';
  side.add(name);
  problem.capacities.push_back(*problem.tables);
  problem.meetings.push_back(std::numeric_limits<std::uint32_t>::max());
  return problem;
}

}  // namespace

ScheduleInstance::ScheduleInstance(ScheduleProblem stated, const Source& source)
    : NetworkInstance(with_vertex_for_tables(std::move(stated))),
      reduced_(reduce(problem_, source)) {}

std::string ScheduleInstance::cause_of_empty_solution() const {
  if (!problem_.pairs.empty() && system().graph().edge_count() == 0)
    return "no pair has a time at which both are free";
  if (problem_.tables == 0U) return "there are no tables";
  if (system().graph().total_weight() > 0)
    return "each pair of any weight has someone who can have no meeting, or is forbidden";
  return SystemInstance::cause_of_empty_solution();
}

std::optional<std::int64_t> ScheduleInstance::edge_time(EdgeId edge) const {
  return problem_.slots ? reduced_.time_of_edge[edge] + 1 : time_of(edge).start;
}

std::optional<std::string> ScheduleInstance::edge_start(EdgeId edge) const {
  const std::optional<Slots>& slots = problem_.slots;
  const bool is_numbered = slots && slots->style.spelling == Spelling::number &&
                           slots->names.empty() && slots->times.front().start == 1 &&
                           slots->times.back().start == std::ssize(slots->times);
  return is_numbered ? std::nullopt : std::optional(spell_time(time_of(edge).start));
}

std::optional<std::string> ScheduleInstance::edge_end(EdgeId edge) const {
  return problem_.has_ends ? std::optional(spell_time(time_of(edge).end)) : std::nullopt;
}

bool ScheduleInstance::lists_pair(VertexId one, VertexId other) const {
  return std::ranges::find(problem_.pairs, ascending({one, other})) != problem_.pairs.end();
}

std::optional<Lists<Interval>> ScheduleInstance::held_times(const Solution& solution) const {
  Lists<Interval> held;
  for (const Interval& time : times_of(problem_, solution)) held.add({time});
  return held;
}

std::vector<Meeting> ScheduleInstance::meetings_of(EdgeSpan edges) const {
  std::vector<Meeting> meetings;
  for (const EdgeId edge : edges)
    meetings.push_back({{named_ends(edge)[0], named_ends(edge)[1]}, time_of(edge)});
  return meetings;
}

std::vector<std::uint32_t> ScheduleInstance::rows_of(EdgeSpan edges) const {
  std::map<std::array<VertexId, 2>, std::int64_t> starts;
  for (const Meeting& meeting : meetings_of(edges)) starts[meeting.people] = meeting.time.start;
  std::vector<std::uint32_t> rows;
  for (std::uint32_t row = 0; row < problem_.pairs.size(); ++row) {
    const auto met = starts.find(problem_.pairs[row]);
    if (met != starts.end() && (problem_.slots || problem_.row_times[row].start == met->second))
      rows.push_back(row);
  }
  return rows;
}

std::vector<std::uint32_t> ScheduleInstance::tables_of(
    EdgeSpan edges, std::span<const std::uint32_t> earlier) const {
  if (!problem_.tables) return {};
  std::vector<Meeting> meetings = meetings_of(edges);
  for (std::size_t place = 0; place < earlier.size(); ++place)
    meetings[place].table = earlier[place];
  // Teachers and parents are two sides even if no flag says so.
  Stop never;
  number_tables(meetings, *problem_.tables, named_vertex_count(),
                two_colouring(problem_.pairs, named_vertex_count(), never));
  std::vector<std::uint32_t> tables;
  for (const Meeting& meeting : meetings) tables.push_back(meeting.table);
  return tables;
}

}  // namespace locis::detail
