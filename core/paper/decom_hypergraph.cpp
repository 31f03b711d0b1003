// DecomApprox on hypergraphs, and Theorem 24: each edge goes to the first forest in which none of
// its lower ends has an upward edge yet. An edge with one end has no lower end, and so goes to the
// first forest; the printed form loses it.
#include <algorithm>
#include <functional>

#include "core/paper/algorithms.hpp"
#include "core/paper/best_forest.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

/// The forests in which each vertex has an upward edge: all below a floor, and a heap of later
/// ones.
class UsedForests {
 public:
  explicit UsedForests(const Hypergraph& graph)
      : graph_(graph),
        floor_(graph.vertex_count(), 0),
        count_(graph.vertex_count(), 0),
        heaps_(graph.all_edges_at().entries().size()),
        taken_(std::size_t{graph.edge_count()} + 1) {}

  std::uint32_t first_free(std::span<const VertexId> vertices, Stop& stop) {
    std::uint32_t forest = 0;
    taken_.clear();
    for (const VertexId vertex : vertices) {
      stop.check(4 + count_[vertex]);
      forest = std::max(forest, floor_[vertex]);
      for (const std::uint32_t used : heap(vertex)) taken_.insert(used);
    }
    while (taken_.contains(forest)) ++forest;
    return forest;
  }

  void use(VertexId vertex, std::uint32_t forest) {
    ++count_[vertex];
    heap(vertex).back() = forest;
    std::ranges::push_heap(heap(vertex), std::greater());
    for (; count_[vertex] > 0 && heap(vertex).front() == floor_[vertex]; --count_[vertex]) {
      std::ranges::pop_heap(heap(vertex), std::greater());
      ++floor_[vertex];
    }
  }

 private:
  std::span<std::uint32_t> heap(VertexId vertex) {
    return {heaps_.data() + graph_.all_edges_at().start(vertex), count_[vertex]};
  }

  const Hypergraph& graph_;
  std::vector<std::uint32_t> floor_;
  std::vector<std::uint32_t> count_;
  std::vector<std::uint32_t> heaps_;
  Marks taken_;
};

}  // namespace

void decom_approx_on_hypergraph(PaperInstance& instance, PaperOutcome& outcome) {
  const Hypergraph& graph = instance.graph();
  std::vector<std::uint32_t> forest_of_edge(graph.edge_count(), kNone);
  std::uint32_t forest_count = 0;
  UsedForests used(graph);
  std::vector<VertexId> lower_ends;
  for (const VertexId vertex : instance.order().vertices) {  // lines 4-17
    for (const EdgeId edge : graph.edges_at(vertex)) {
      instance.stop().check(4);
      if (instance.removed(edge) || forest_of_edge[edge] != kNone) continue;
      lower_ends.assign(graph.ends(edge).begin(), graph.ends(edge).end());
      std::erase(lower_ends, highest_end(graph, instance.order(), edge));
      const std::uint32_t forest = used.first_free(lower_ends, instance.stop());
      for (const VertexId end : lower_ends) used.use(end, forest);
      forest_of_edge[edge] = forest;
      forest_count = std::max(forest_count, forest + 1);
    }
  }
  keep_best_forest(instance, forest_of_edge, forest_count, outcome);
  const double alpha = instance.alpha();
  outcome.guarantee = {alpha + alpha * (instance.delta() - 1) * (instance.gamma() - 1), alpha,
                       "alpha + alpha * (delta - 1) * (gamma - 1)"};
}

}  // namespace locis::detail
