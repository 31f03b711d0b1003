// What the verifier needs to know of a graph, from Boost.Graph and so from no solver's code.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "locis/hypergraph.hpp"

namespace locis::detail {

using VertexPairs = std::vector<std::pair<VertexId, VertexId>>;

/// The connected component of each vertex, numbered from 0.
std::vector<std::uint32_t> component_numbers(VertexId vertex_count, const VertexPairs& edges);
bool has_two_sides(VertexId vertex_count, const VertexPairs& edges);
/// The least width of any vertex order.
std::uint32_t degeneracy_of(VertexId vertex_count, const VertexPairs& edges);

}  // namespace locis::detail
