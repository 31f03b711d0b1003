// Checks the demands on a set of edges, with no use of the rewards.
#include <algorithm>

#include "core/support/lists.hpp"
#include "reductions/demands/demands.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

std::vector<std::uint32_t> loads_of(const SystemInstance& base, EdgeSpan edges) {
  std::vector<std::uint32_t> loads(base.named_vertex_count(), 0);
  for (const EdgeId edge : edges) {
    for (const VertexId end : base.named_ends(edge)) ++loads[end];
  }
  return loads;
}

void check_demands(const SystemInstance& base, const Aims& aims, EdgeSpan edges) {
  const std::vector<std::uint32_t> loads = loads_of(base, edges);
  for (VertexId vertex = 0; vertex < loads.size(); ++vertex) {
    if (loads[vertex] >= aims.minimum(vertex)) continue;
    throw Violation("vertex " + in_quotes(base.vertex_name(vertex)) + " has " +
                    counted(loads[vertex], "edge") + ", and its minimum is " +
                    std::to_string(aims.minimum(vertex)));
  }
  const std::vector<bool> chosen = as_flags(edges, base.system().graph().edge_count());
  for (std::uint32_t entry = 0; entry < aims.required.edges.size(); ++entry) {
    if (std::ranges::none_of(aims.required.edges[entry], [&](EdgeId edge) { return chosen[edge]; }))
      throw Violation("the edge " + describe_edge(aims.required.names, entry) + " is required");
  }
  for (const EdgeId edge : aims.forbidden) {
    if (chosen[edge])
      throw Violation("the edge " + describe_edge(base.lift({&edge, 1}), 0) + " is forbidden");
  }
}

Standing standing_of(const SystemInstance& base, const Aims& aims, EdgeSpan edges) {
  Standing standing{.edges = aims.wants_most_edges ? edges.size() : 0};
  if (aims.fair) {
    for (const std::uint32_t load : loads_of(base, edges))
      standing.served += std::min(load, *aims.fair);
  }
  if (!aims.plan) return standing;
  const std::vector<bool> chosen = as_flags(edges, base.system().graph().edge_count());
  for (std::uint32_t entry = 0; entry < aims.plan->edges.size(); ++entry)
    standing.kept +=
        std::ranges::any_of(aims.plan->edges[entry], [&](EdgeId edge) { return chosen[edge]; }) ? 1
                                                                                                : 0;
  return standing;
}

}  // namespace locis::detail
