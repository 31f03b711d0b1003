// The numbers that tune weighted matching. None can make a result false.
#pragma once

#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

/// A search looks at this many arcs of a node first, times the square root of its degree. That
/// balances each visit against the full scans between.
inline constexpr double kNearArcs = 1;
/// Choosing among fewer would cost more than scanning them.
inline constexpr std::uint32_t kLeastNearArcs = 12;
/// The first core has this many matched and unmatched edges of each vertex. With fewer, it takes
/// further rounds.
inline constexpr std::size_t kCoreEdges = 8;

}  // namespace locis::detail::tuning
