#include "core/exchange/local_bounds.hpp"

#include <algorithm>
#include <numeric>

#include "core/support/wide.hpp"

namespace locis::detail {
namespace {

// The least common multiple of 1 to 16. A larger edge counts as one of 16 ends.
constexpr std::int64_t kWhole = 720'720;
constexpr std::size_t kLargestSize = 16;

class LocalBounds {
 public:
  LocalBounds(const System& system, Stop& stop)
      : system_(system), graph_(system.graph()), stop_(stop), kept_(graph_.vertex_count(), 1) {}

  /// In units of 1 / kWhole, what the vertex can hold if each edge shares its weight equally among
  /// its ends. That is a sum of local optima over the edges up to each size.
  Wide equal_share(VertexId vertex) {
    const auto size_of = [&](EdgeId edge) {
      return static_cast<std::int64_t>(std::min(graph_.ends(edge).size(), kLargestSize));
    };
    edges_.assign(graph_.edges_at(vertex).begin(), graph_.edges_at(vertex).end());
    if (!graph_.is_graph()) std::ranges::stable_sort(edges_, {}, size_of);
    Wide sum = 0;
    for (std::size_t count = 1; count <= edges_.size(); ++count) {
      const bool all = count == edges_.size();
      const std::int64_t step =
          kWhole / size_of(edges_[count - 1]) - (all ? 0 : kWhole / size_of(edges_[count]));
      if (step == 0) continue;
      const Weight optimum = optimum_at(vertex, EdgeSpan(edges_).first(count));
      sum += Wide{step} * optimum;
      if (all && optimum < graph_.weight_of(edges_)) {
        kept_[vertex] =
            static_cast<double>(optimum) / static_cast<double>(graph_.weight_of(edges_));
      }
    }
    return sum;
  }

  /// What the vertex can hold if each edge is charged to the end that keeps the least of its
  /// weight. Call it after `equal_share` for all vertices.
  Weight charged_share(VertexId vertex) {
    edges_.clear();
    for (const EdgeId edge : graph_.edges_at(vertex)) {
      stop_.check(graph_.ends(edge).size());
      const auto kept = [&](VertexId end) { return kept_[end]; };
      if (std::ranges::min(graph_.ends(edge), {}, kept) == vertex) edges_.push_back(edge);
    }
    return edges_.empty() ? 0 : optimum_at(vertex, edges_);
  }

 private:
  Weight optimum_at(VertexId vertex, EdgeSpan candidates) {
    stop_.check(16 * candidates.size());
    return system_.local_system(vertex).oracle(system_.site(vertex), candidates, chosen_);
  }

  const System& system_;
  const Hypergraph& graph_;
  Stop& stop_;
  std::vector<double> kept_;
  std::vector<EdgeId> edges_;
  std::vector<EdgeId> chosen_;
};

}  // namespace

std::vector<Weight> local_bounds(const System& system, const Parts& parts, Stop& stop) {
  LocalBounds local(system, stop);
  std::vector<Wide> shared(parts.count(), 0);
  std::vector<Weight> bounds(parts.count(), 0);
  const Hypergraph& graph = system.graph();
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (!graph.edges_at(vertex).empty())
      shared[parts.of_vertex[vertex]] += local.equal_share(vertex);
  }
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (!graph.edges_at(vertex).empty())
      bounds[parts.of_vertex[vertex]] += local.charged_share(vertex);
  }
  for (std::uint32_t part = 0; part < parts.count(); ++part) {
    bounds[part] = static_cast<Weight>(std::min<Wide>(bounds[part], shared[part] / kWhole));
  }
  return bounds;
}

}  // namespace locis::detail
