#include "core/oracle/share_bound.hpp"

#include <algorithm>

#include "core/forms/local_helpers.hpp"
#include "core/support/sort.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {

std::vector<Weight> share_bounds(const System& system, const Components& components, Stop& stop) {
  // The least common multiple of 1 to 16. A larger edge counts as one of 16 ends, so its shares
  // add up to more than its weight.
  constexpr std::int64_t kWhole = 720'720;
  const Hypergraph& graph = system.graph();
  const auto share_of = [&](EdgeId edge) {
    return kWhole / static_cast<std::int64_t>(std::min<std::size_t>(graph.ends(edge).size(), 16));
  };
  std::vector<Wide> sums(components.count(), 0);
  std::vector<EdgeId> edges;
  std::vector<EdgeId> unused_answer;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    edges.assign(graph.edges_at(vertex).begin(), graph.edges_at(vertex).end());
    sort_by_key(
        edges, [&](EdgeId edge) { return -share_of(edge); }, stop);
    for (std::size_t count = 1; count <= edges.size(); ++count) {
      const Wide step =
          share_of(edges[count - 1]) - (count < edges.size() ? share_of(edges[count]) : 0);
      if (step == 0) continue;
      stop.check(32 * count);
      sums[components.of_row[vertex]] +=
          step * ask_oracle(system, vertex, EdgeSpan(edges).first(count), unused_answer);
    }
  }
  std::vector<Weight> bounds;
  for (const Wide sum : sums) bounds.push_back(capped_bound(sum / kWhole));
  return bounds;
}

}  // namespace locis::detail
