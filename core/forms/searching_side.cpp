#include "core/forms/searching_side.hpp"

#include <array>

#include "core/support/index_sets.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

struct SideTotals {
  double room = 0;
  double edges = 0;
  double scans = 0;
};

bool right_searches(const std::array<SideTotals, 2>& sides) {
  constexpr double kAffordableScans = 64;
  const bool scarce = sides[1].room < sides[0].room;
  const SideTotals& own = sides[scarce ? 1 : 0];
  const double affordable = std::max(kAffordableScans * own.edges, sides[scarce ? 0 : 1].scans);
  return own.scans <= affordable ? scarce : !scarce;
}

}  // namespace

SearchingSide::SearchingSide(const Hypergraph& graph, const Bipartition& components,
                             const std::vector<std::uint32_t>& room, Stop& stop)
    : contains(graph.vertex_count(), false) {
  const auto degree = [&](VertexId vertex) { return graph.edges_at(vertex).size(); };
  std::vector<std::array<SideTotals, 2>> totals(components.count());
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    stop.check(4);
    if (degree(vertex) == 0) continue;
    SideTotals& side = totals[components.of_row[vertex]][components.on_right[vertex] ? 1 : 0];
    const auto used = static_cast<double>(std::min<std::size_t>(room[vertex], degree(vertex)));
    side.room += used;
    side.edges += static_cast<double>(degree(vertex));
    side.scans += used * static_cast<double>(degree(vertex));
  }
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    stop.check(4);
    const std::uint32_t component = components.of_row[vertex];
    if (component == kNone || (components.bipartite[component] &&
                               components.on_right[vertex] != right_searches(totals[component])))
      continue;
    contains[vertex] = true;
    vertices.push_back(vertex);
  }
  sort_by_key(vertices, degree, stop);
}

}  // namespace locis::detail
