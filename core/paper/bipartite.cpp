// BipartiteApprox and Theorem 16. Each vertex of V1 in turn gives its oracle the edges that their
// ends in V2 can still take. Testing an edge when its turn comes replaces lines 9 and 11-13.
#include <algorithm>
#include <array>

#include "core/forms/components.hpp"
#include "core/forms/graph_helpers.hpp"
#include "core/forms/local_helpers.hpp"
#include "core/paper/algorithms.hpp"

namespace locis::detail {

std::optional<Sides> find_sides(const PaperInstance& instance) {
  const Hypergraph& graph = instance.graph();
  if (!graph.is_graph()) return std::nullopt;
  const Bipartition components(graph, instance.stop());
  if (!components.all_bipartite()) return std::nullopt;
  std::vector<std::array<double, 2>> k_of_sides(components.count(), {1, 1});
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (graph.edges_at(vertex).empty()) continue;
    double& k = k_of_sides[components.of_row[vertex]][components.on_right[vertex] ? 1 : 0];
    k = std::max(k, instance.k(vertex));
  }
  Sides sides{components.on_right};
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (graph.edges_at(vertex).empty()) continue;
    const auto [left, right] = k_of_sides[components.of_row[vertex]];
    if (left < right) sides.in_second[vertex].flip();
    sides.k = std::max(sides.k, std::min(left, right));
  }
  return sides;
}

void bipartite_approx(PaperInstance& instance, const Sides& sides, PaperOutcome& outcome) {
  const Hypergraph& graph = instance.graph();
  Selection selection(instance.system());  // J_w, for all w
  std::vector<EdgeId> part;
  std::vector<EdgeId> answer;
  for (const VertexId vertex : instance.order().vertices) {
    if (sides.in_second[vertex]) continue;
    part.clear();
    // Loads that do not wait for each other let their cache misses overlap.
    for (const EdgeId edge : graph.edges_at(vertex)) {
      __builtin_prefetch(selection.chosen_at(other_end(graph, edge, vertex)).data());
      __builtin_prefetch(&outcome.owner[edge]);
    }
    for (const EdgeId edge : graph.edges_at(vertex)) {
      instance.stop().check(16);
      if (instance.removed(edge)) continue;
      if (!selection.can_add_at(other_end(graph, edge, vertex), edge)) continue;
      part.push_back(edge);
      outcome.owner[edge] = vertex;
    }
    outcome.parts_bound += instance.ask(vertex, part, answer);
    for (const EdgeId edge : answer) {
      instance.stop().check(16);
      // Only a parallel edge of this same answer can have closed the other end.
      const VertexId other = other_end(graph, edge, vertex);
      if (!selection.can_add_at(other, edge)) continue;
      selection.add_at(other, edge);
      outcome.chosen.push_back(edge);
    }
  }
  if (!instance.is_simple_graph()) return;
  if (graph.has_unit_weights()) {  // the residual has no independent set above k |I|
    outcome.other_bound = outcome.parts_bound +
                          scaled_bound(std::ssize(outcome.chosen), sides.k, graph.total_weight());
  }
  outcome.guarantee = {instance.alpha() + sides.k, instance.alpha(), "alpha + k"};
}

}  // namespace locis::detail
