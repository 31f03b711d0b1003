#include "core/paper/completion.hpp"

#include "core/forms/selection.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {

void complete(const PaperInstance& instance, std::vector<EdgeId>& chosen) {
  const Hypergraph& graph = instance.graph();
  Stop& stop = instance.stop();
  Selection selection(instance.system());
  std::vector<bool> seen(graph.edge_count(), false);
  for (const EdgeId edge : chosen) {
    stop.check(16);
    selection.add(edge);
    seen[edge] = true;
  }
  std::vector<EdgeId> others;
  others.reserve(graph.edge_count() - chosen.size());
  for (const VertexId vertex : instance.order().vertices) {
    stop.check(4 + 2 * graph.edges_at(vertex).size());
    for (const EdgeId edge : graph.edges_at(vertex)) {
      if (!seen[edge]) others.push_back(edge);
      seen[edge] = true;
    }
  }
  sort_by_key(
      others, [&](EdgeId edge) { return -graph.weight(edge); }, stop);
  for (const EdgeId edge : others) {
    stop.check(16);
    if (!selection.can_add(edge)) continue;
    selection.add(edge);
    chosen.push_back(edge);
  }
}

}  // namespace locis::detail
