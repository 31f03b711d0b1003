// Finds the rows of an edge list that name the same two vertices, by counting sort.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/run/stop.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

/// For each pair, in either direction, its rows in ascending order. The pairs are in the order of
/// their lower ends. Throws Stopped.
Lists<std::uint32_t> rows_by_pair(const std::vector<std::array<VertexId, 2>>& rows,
                                  VertexId vertex_count, Stop& stop);

}  // namespace locis::detail
