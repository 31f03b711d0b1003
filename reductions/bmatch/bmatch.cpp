#include "reductions/bmatch/bmatch.hpp"

#include <algorithm>

#include "reductions/bmatch/assignment.hpp"

namespace locis::detail {

std::vector<std::uint32_t> GraphInstance::rows_of(EdgeSpan edges) const {
  std::vector<std::uint32_t> rows;
  for (const EdgeId edge : edges) rows.push_back(problem_.hyperedges ? edge : row_of_edge_[edge]);
  std::ranges::sort(rows);
  return rows;
}

std::unique_ptr<GraphInstance> instance_of(GraphProblem graph, const Source& source) {
  Stop& stop = source.reading().stop;
  if (graph.is_assignment()) make_room_for_rewards(graph, source);
  const std::vector<std::uint32_t> rows = merge_repeats(graph, source);
  if (graph.is_assignment())
    return std::make_unique<AssignmentInstance>(std::move(graph), rows, stop);
  return std::make_unique<GraphInstance>(std::move(graph), rows, stop);
}

}  // namespace locis::detail
