#include "core/polynomial/weighted/rounding.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "core/forms/graph_helpers.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {

void make_complementary(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                        FractionalMatching& fractional) {
  std::vector<Weight>& duals = fractional.duals;
  // A dual that rises only takes edges away, so one pass is enough.
  std::vector<Weight> gains;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    gains.clear();
    for (const EdgeId edge : graph.edges_at(vertex)) {
      if (const Weight gain = gain_over(duals, graph, edge); gain > 0) gains.push_back(gain);
    }
    if (gains.size() <= capacities[vertex]) continue;
    std::ranges::nth_element(gains, gains.begin() + capacities[vertex], std::greater());
    duals[vertex] += gains[capacities[vertex]];
  }
  std::vector<std::uint64_t> spare_halves;
  for (const std::uint64_t capacity : capacities) spare_halves.push_back(2 * capacity);
  const auto take = [&](EdgeId edge, std::uint64_t halves) {
    for (const VertexId end : graph.ends(edge)) halves = std::min(halves, spare_halves[end]);
    for (const VertexId end : graph.ends(edge)) spare_halves[end] -= halves;
    fractional.halves[edge] = static_cast<std::uint8_t>(halves);
  };
  std::vector<EdgeId> tight;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const Weight gain = gain_over(duals, graph, edge);
    if (gain == 0) tight.push_back(edge);
    if (gain > 0) take(edge, 2);
    if (gain < 0) fractional.halves[edge] = 0;
  }
  for (const EdgeId edge : tight) take(edge, fractional.halves[edge]);
}

DualMatching round_halves(const Hypergraph& graph, std::vector<std::uint32_t> capacities,
                          const FractionalMatching& fractional) {
  DualMatching matching{std::vector<std::uint8_t>(graph.edge_count(), 0), std::move(capacities),
                        fractional.duals};
  const auto match = [&](EdgeId edge) {
    matching.matched[edge] = 1;
    for (const VertexId end : graph.ends(edge)) --matching.spare[end];
  };
  std::vector<EdgeId> halves;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (fractional.halves[edge] == 2) match(edge);
    if (fractional.halves[edge] == 1) halves.push_back(edge);
  }
  if (halves.empty()) return matching;
  const auto halves_at = group<std::uint32_t>(graph.vertex_count(), [&](const auto& emit) {
    for (std::uint32_t half = 0; half < halves.size(); ++half) {
      for (const VertexId end : graph.ends(halves[half])) emit(end, half);
    }
  });
  std::vector<bool> is_walked(halves.size(), false);
  std::vector<std::uint32_t> passed(graph.vertex_count(), 0);
  std::vector<bool> has_odd_rest(graph.vertex_count());
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    has_odd_rest[vertex] = halves_at[vertex].size() % 2 == 1;
  }
  const auto walk_from = [&](VertexId vertex) {
    for (bool takes = false; passed[vertex] < halves_at[vertex].size();) {
      const std::uint32_t half = halves_at[vertex][passed[vertex]++];
      if (is_walked[half]) continue;
      is_walked[half] = true;
      if (std::exchange(takes, !takes)) match(halves[half]);
      has_odd_rest[vertex].flip();
      vertex = other_end(graph, halves[half], vertex);
      has_odd_rest[vertex].flip();
    }
  };
  // A vertex with an odd number of halves has room for one more. Once each such has been the start
  // or the end of a trail, only closed ones are left.
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (has_odd_rest[vertex]) walk_from(vertex);
  }
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) walk_from(vertex);
  return matching;
}

std::vector<EdgeId> completed_edges(const Hypergraph& graph, const DualMatching& matching) {
  std::vector<EdgeId> edges;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (matching.matched[edge] != 0) edges.push_back(edge);
  }
  std::vector<std::uint32_t> spare = matching.spare;
  std::vector<EdgeId> open;
  const auto weight_of = [&](EdgeId edge) { return graph.weight(edge); };
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (spare[vertex] == 0) continue;
    open.clear();
    for (const EdgeId edge : graph.edges_at(vertex)) {
      const VertexId other = other_end(graph, edge, vertex);
      if (other > vertex && spare[other] > 0 && matching.matched[edge] == 0) open.push_back(edge);
    }
    std::ranges::make_heap(open, {}, weight_of);
    for (; spare[vertex] > 0 && !open.empty(); open.pop_back()) {
      std::ranges::pop_heap(open, {}, weight_of);
      std::uint32_t& other_spare = spare[other_end(graph, open.back(), vertex)];
      if (other_spare == 0) continue;
      --other_spare;
      --spare[vertex];
      edges.push_back(open.back());
    }
  }
  return edges;
}

}  // namespace locis::detail
