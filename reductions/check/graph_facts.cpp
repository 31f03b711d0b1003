#include "reductions/check/graph_facts.hpp"

#include <algorithm>

#include <boost/graph/bipartite.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/core_numbers.hpp>

namespace locis::detail {
namespace {

/// The compact kind is directed, so each edge is an arc both ways.
using ArcGraph = boost::compressed_sparse_row_graph<boost::directedS>;

ArcGraph arc_graph(VertexId vertex_count, const VertexPairs& edges) {
  VertexPairs arcs = edges;
  for (const auto& [one, other] : edges) arcs.emplace_back(other, one);
  return {boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), vertex_count};
}

auto by_vertex(std::vector<std::uint32_t>& numbers, const ArcGraph& graph) {
  return boost::make_iterator_property_map(numbers.begin(), get(boost::vertex_index, graph));
}

}  // namespace

std::vector<std::uint32_t> component_numbers(VertexId vertex_count, const VertexPairs& edges) {
  const ArcGraph graph = arc_graph(vertex_count, edges);
  std::vector<std::uint32_t> numbers(vertex_count);
  boost::connected_components(graph, by_vertex(numbers, graph));
  return numbers;
}

bool has_two_sides(VertexId vertex_count, const VertexPairs& edges) {
  return boost::is_bipartite(arc_graph(vertex_count, edges));
}

std::uint32_t degeneracy_of(VertexId vertex_count, const VertexPairs& edges) {
  if (edges.empty()) return 0;
  ArcGraph graph = arc_graph(vertex_count, edges);
  std::vector<std::uint32_t> cores(vertex_count);
  boost::core_numbers(graph, by_vertex(cores, graph));
  return std::ranges::max(cores);
}

}  // namespace locis::detail
