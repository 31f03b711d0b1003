// OrderedApprox on hypergraphs, and Lemma 22. Its loop is in ordered_sweep.cpp.
#include "core/paper/algorithms.hpp"
#include "core/paper/ordered_sweep.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

/// Lemma 22's condition: two downward edges of a vertex share that vertex only.
bool downward_edges_are_apart(const PaperInstance& instance, EdgeSpan edges) {
  const Hypergraph& graph = instance.graph();
  const auto downward = group<EdgeId>(graph.vertex_count(), [&](const auto& emit) {
    for (const EdgeId edge : edges) {
      instance.stop().check(4 * graph.ends(edge).size());
      emit(highest_end(graph, instance.order(), edge), edge);
    }
  });
  std::vector<VertexId> last_seen_from(graph.vertex_count(), kNone);
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    for (const EdgeId edge : downward[vertex]) {
      instance.stop().check(4 * graph.ends(edge).size());
      for (const VertexId end : graph.ends(edge)) {
        if (end != vertex && std::exchange(last_seen_from[end], vertex) == vertex) return false;
      }
    }
  }
  return true;
}

}  // namespace

void ordered_approx_on_hypergraph(PaperInstance& instance, PaperOutcome& outcome) {
  const std::vector<EdgeId> edges = instance.edges();
  const bool condition_holds = downward_edges_are_apart(instance, edges);
  Collector collector(instance, condition_holds, outcome.chosen);
  outcome.parts_bound = OrderedSweep(instance, outcome.owner).run(edges, collector);
  if (!condition_holds) return;
  outcome.guarantee = {instance.alpha() + instance.delta() * (instance.gamma() - 1),
                       instance.alpha(), "alpha + delta * (gamma - 1)"};
}

}  // namespace locis::detail
