#include "tests/support/certificates.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "core/support/lists.hpp"
#include "core/support/wide.hpp"

namespace locis::test {
namespace {

using detail::Wide;

Weight rank_at(const System& system, VertexId vertex, EdgeSpan edges,
               std::vector<EdgeId> taken = {}) {
  auto rank = static_cast<Weight>(taken.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    taken.push_back(edges[i]);
    if (system.local_system(vertex).independent(system.site(vertex), taken)) {
      rank = std::max(rank, rank_at(system, vertex, edges.subspan(i + 1), taken));
    }
    taken.pop_back();
  }
  return rank;
}

Weight bound_from(const System& system, const RowCover& cover) {
  std::vector<Wide> covered(system.graph().edge_count(), 0);
  Wide sum = 0;
  for (const auto& row : cover.rows) {
    if (row.weight < 0 || rank_at(system, row.vertex.value(), row.edges) > row.capacity) {
      throw std::logic_error("a row does not hold");
    }
    sum += Wide{row.weight} * row.capacity;
    for (const EdgeId edge : row.edges) covered[edge] += row.weight;
  }
  for (EdgeId edge = 0; edge < covered.size(); ++edge) {
    sum += std::max<Wide>(0, Wide{cover.scale} * system.graph().weight(edge) - covered[edge]);
  }
  return static_cast<Weight>(sum / cover.scale);
}

Weight bound_from(const System& system, const TuttePair& pair) {
  const Hypergraph& graph = system.graph();
  const auto in_u = [&](VertexId vertex) { return std::ranges::count(pair.u, vertex) > 0; };
  const auto in_w = [&](VertexId vertex) { return std::ranges::count(pair.w, vertex) > 0; };
  auto component = detail::all_below(graph.vertex_count());
  std::vector<Weight> room(graph.vertex_count(), 0);
  Weight sum = 0;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const VertexId a = graph.ends(edge)[0];
    const VertexId b = graph.ends(edge)[1];
    if (in_u(a) || in_u(b)) continue;
    if (in_w(a) && in_w(b)) {
      ++sum;
    } else if (in_w(a) || in_w(b)) {
      ++room[in_w(a) ? b : a];
    } else {
      std::ranges::replace(component, VertexId{component[a]}, VertexId{component[b]});
    }
  }
  std::vector<Weight> total(graph.vertex_count(), 0);
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (in_w(vertex)) continue;
    (in_u(vertex) ? sum : total[component[vertex]]) +=
        room[vertex] + rank_at(system, vertex, graph.edges_at(vertex));
  }
  for (const Weight ends : total) sum += ends / 2;
  return graph.edge_count() == 0 ? 0 : sum * graph.weight(0);
}

Weight bound_from(const System& system, const RankSplit& split) {
  Weight sum = 0;
  for (VertexId vertex = 0; vertex < system.graph().vertex_count(); ++vertex) {
    std::vector<EdgeId> charged;
    for (const EdgeId edge : system.graph().edges_at(vertex)) {
      if (split.charged_end.at(edge) == vertex) charged.push_back(edge);
    }
    sum += rank_at(system, vertex, charged);
  }
  return sum;
}

}  // namespace

Weight bound_of(const System& system, const Certificate& certificate) {
  return std::visit([&](const auto& kind) { return bound_from(system, kind); }, certificate);
}

Weight bound_of(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                const OddSetCover& cover) {
  std::vector<Wide> covered(graph.edge_count(), 0);
  Wide sum = 0;
  std::vector<std::vector<bool>> holds(cover.sets.size(), std::vector<bool>(graph.vertex_count()));
  std::vector<Wide> room(cover.sets.size(), 0);
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const auto [dual, smallest] = cover.vertices.at(vertex);
    if (dual < 0) throw std::logic_error("a dual is negative");
    sum += Wide{dual} * capacities[vertex];
    for (const EdgeId edge : graph.edges_at(vertex)) covered[edge] += dual;
    for (auto set = smallest; set != OddSetCover::kNoSet; set = cover.sets.at(set).parent) {
      holds[set][vertex] = true;
      room[set] += capacities[vertex];
    }
  }
  const std::vector<bool> is_matched = detail::as_flags(cover.matching, graph.edge_count());
  for (std::size_t set = 0; set < cover.sets.size(); ++set) {
    if (cover.sets[set].dual < 0) throw std::logic_error("a dual is negative");
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      const int inside = holds[set][graph.ends(edge)[0]] + holds[set][graph.ends(edge)[1]];
      const bool is_in_f = inside == 1 && is_matched[edge] != (cover.sets[set].base == edge);
      if (is_in_f) ++room[set];
      if (is_in_f || inside == 2) covered[edge] += cover.sets[set].dual;
    }
    sum += room[set] / 2 * cover.sets[set].dual;
  }
  for (EdgeId edge = 0; edge < covered.size(); ++edge) {
    sum += std::max<Wide>(0, Wide{2} * graph.weight(edge) - covered[edge]);
  }
  return static_cast<Weight>(sum / 2);
}

}  // namespace locis::test
