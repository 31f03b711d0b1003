// BipartiteApprox and Theorem 16. Each vertex of V1 in turn gives its oracle the edges that their
// ends in V2 can still take. Testing an edge when its turn comes replaces lines 9 and 11-13.
#include <algorithm>
#include <array>

#include "core/paper/algorithms.hpp"

namespace locis::detail {
namespace {

/// Colours the component of `root` and lists it; false if it has an odd cycle.
bool colour_component(const PaperInstance& instance, VertexId root, std::vector<bool>& seen,
                      std::vector<bool>& colour, std::vector<VertexId>& component) {
  const Hypergraph& graph = instance.graph();
  component.assign(1, root);
  seen[root] = true;
  for (std::size_t next = 0; next < component.size(); ++next) {
    const VertexId vertex = component[next];
    instance.stop().check(4 + 4 * graph.edges_at(vertex).size());
    for (const EdgeId edge : graph.edges_at(vertex)) {
      const VertexId other = other_end(graph, edge, vertex);
      if (seen[other] && colour[other] == colour[vertex]) return false;
      if (seen[other]) continue;
      seen[other] = true;
      colour[other] = !colour[vertex];
      component.push_back(other);
    }
  }
  return true;
}

}  // namespace

std::optional<Sides> find_sides(const PaperInstance& instance) {
  const Hypergraph& graph = instance.graph();
  if (!graph.is_graph()) return std::nullopt;
  Sides sides{std::vector<bool>(graph.vertex_count(), false)};
  std::vector<bool> seen(graph.vertex_count(), false);
  std::vector<VertexId> component;
  for (VertexId root = 0; root < graph.vertex_count(); ++root) {
    if (seen[root]) continue;
    if (!colour_component(instance, root, seen, sides.in_second, component)) return std::nullopt;
    std::array<double, 2> k{1, 1};
    for (const VertexId vertex : component) {
      double& of_side = k[sides.in_second[vertex] ? 1 : 0];
      of_side = std::max(of_side, instance.k(vertex));
    }
    if (k[0] < k[1]) {
      for (const VertexId vertex : component) sides.in_second[vertex].flip();
    }
    sides.k = std::max(sides.k, std::min(k[0], k[1]));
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
      if (!selection.can_add_at(other_end(graph, edge, vertex), edge)) continue;
      selection.add(edge);
      outcome.chosen.push_back(edge);
    }
  }
  if (!instance.is_simple_graph()) return;
  outcome.guarantee = {instance.alpha() + sides.k, instance.alpha(), "alpha + k"};
}

}  // namespace locis::detail
