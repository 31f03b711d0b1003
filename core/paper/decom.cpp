// DecomApprox on graphs, and Theorem 11: the i-th upward edge of each vertex goes to forest i.
#include "core/paper/algorithms.hpp"
#include "core/paper/best_forest.hpp"

namespace locis::detail {

void decom_approx(PaperInstance& instance, PaperOutcome& outcome) {
  const Hypergraph& graph = instance.graph();
  const auto& rank = instance.order().rank;
  std::vector<std::uint32_t> forest_of_edge(graph.edge_count(), 0);
  std::vector<std::uint32_t> upward_edges(graph.vertex_count(), 0);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    instance.stop().check(4);
    if (instance.removed(edge)) continue;
    const auto ends = graph.ends(edge);
    forest_of_edge[edge] = upward_edges[rank[ends[0]] < rank[ends[1]] ? ends[0] : ends[1]]++;
  }
  keep_best_forest(instance, forest_of_edge, instance.order().width, outcome);
  outcome.guarantee = {instance.alpha() * instance.gamma(), instance.alpha(), "alpha * gamma"};
}

}  // namespace locis::detail
