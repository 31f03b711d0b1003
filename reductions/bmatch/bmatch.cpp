#include "reductions/bmatch/bmatch.hpp"

#include <algorithm>

namespace locis::detail {

std::vector<std::uint32_t> GraphInstance::rows_of(EdgeSpan edges) const {
  std::vector<std::uint32_t> rows;
  for (const EdgeId edge : edges) rows.push_back(problem_.hyperedges ? edge : row_of_edge_[edge]);
  std::ranges::sort(rows);
  return rows;
}

std::unique_ptr<GraphInstance> instance_of(GraphProblem graph, const Source& source) {
  const std::vector<std::uint32_t> rows = merge_repeats(graph, source);
  return std::make_unique<GraphInstance>(std::move(graph), rows, source.reading().stop);
}

}  // namespace locis::detail
