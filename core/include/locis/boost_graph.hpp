// Takes any graph of Boost.Graph. No other header of locis includes this one, or needs Boost.
#pragma once

#include <map>
#include <type_traits>
#include <utility>
#include <vector>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>

#include "locis/hypergraph.hpp"

namespace locis {

/// A copy of a graph, with the way back: vertex v of `graph` is vertices[v], and edge e is
/// edges[e].
template <class Graph>
struct BoostCopy {
  Hypergraph graph;
  std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> vertices;
  std::vector<typename boost::graph_traits<Graph>::edge_descriptor> edges;
};

/// The graph is a VertexListGraph and an EdgeListGraph, and `weights` a property map of integers on
/// its edges. Direction is ignored, loops are dropped, and parallel edges stay.
template <class Graph, class WeightMap>
BoostCopy<Graph> from_boost(const Graph& source_graph, const WeightMap& weights) {
  static_assert(std::is_integral_v<typename boost::property_traits<WeightMap>::value_type>,
                "weights must be integers: scale and round them first");
  BoostCopy<Graph> copy;
  // A map, because not every graph has a vertex index.
  std::map<typename boost::graph_traits<Graph>::vertex_descriptor, VertexId> number;
  for (const auto vertex : boost::make_iterator_range(vertices(source_graph))) {
    number.emplace_hint(number.end(), vertex, static_cast<VertexId>(copy.vertices.size()));
    copy.vertices.push_back(vertex);
  }
  Lists<VertexId> ends;
  std::vector<Weight> edge_weights;
  for (const auto edge : boost::make_iterator_range(edges(source_graph))) {
    const VertexId u = number.at(source(edge, source_graph));
    const VertexId v = number.at(target(edge, source_graph));
    if (u == v) continue;
    ends.add({u, v});
    edge_weights.push_back(static_cast<Weight>(get(weights, edge)));
    copy.edges.push_back(edge);
  }
  copy.graph = {static_cast<VertexId>(number.size()), std::move(ends), std::move(edge_weights)};
  return copy;
}

/// Every edge weighs 1.
template <class Graph>
BoostCopy<Graph> from_boost(const Graph& source_graph) {
  return from_boost(source_graph, boost::static_property_map<Weight>(1));
}

}  // namespace locis
