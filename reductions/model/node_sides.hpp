// With --bipartite, a node of a graph file is one vertex, at whichever end of an edge it stands.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reductions/model/network_data.hpp"

namespace locis::detail {

/// What a graph file says about the sides of its nodes.
struct NodeSides {
  /// The attribute "bipartite", or the like. It may take any two values, of which the lower is the
  /// first side. An empty value says nothing.
  void declare(std::string_view node, std::string_view value);

  NameTable declared_nodes;
  std::vector<std::string> values;
  bool is_directed = false;
};

/// Gives a graph of one side two, and turns each edge to run from the first side to the second.
/// The sides that are not declared come from a two-colouring, in which the first edge of each
/// component keeps its direction. In a directed graph that declares none, the tails are the first
/// side and the heads the second. Fails if an edge lies within one side.
void place_nodes_on_sides(const NodeSides& sides, NetworkData& network, const Source& source);

/// For each vertex whether it is on the second side, if every pair can join two different sides.
std::optional<std::vector<bool>> two_colouring(const EndPairs& pairs, VertexId vertex_count,
                                               Stop& stop);

}  // namespace locis::detail
