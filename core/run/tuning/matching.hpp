// The numbers that tune weighted matching. None can make a result false.
#pragma once

#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

/// A search looks at this many arcs of a node first, times the square root of its degree. That
/// balances each visit against the full scans between.
inline constexpr double kNearArcs = 4;
/// Past these, a scan keeps the memory busy by itself.
inline constexpr std::size_t kPrefetchedArcs = 32;

/// Where the last searches of the Hungarian method cover much of a sparse graph, trees that grow
/// towards each other meet far sooner. So once the searches that settle more than kLongSearch nodes
/// have settled so many for each edge, it leaves all but the short ones to the blossoms.
inline constexpr double kLongSearchNodesPerEdge = 0.3;
inline constexpr std::size_t kLongSearch = 1000;
inline constexpr std::size_t kShortSearch = 64;
/// It does so only up to this mean degree of an edge's ends, since a tree pays for all edges of a
/// hub each time that it passes. The core is then nearly the whole graph.
inline constexpr std::size_t kSparseDegree = 48;

/// The first core has this many matched and unmatched edges of each vertex. With fewer, it takes
/// further rounds.
inline constexpr std::size_t kCoreEdges = 8;

/// In a dense grid, rows bid for columns this often on average before the shortest paths begin.
inline constexpr std::size_t kDenseBidsPerRow = 4;

}  // namespace locis::detail::tuning
