#pragma once

#include <cstdint>
#include <functional>
#include <vector>

namespace locis::benchmark {

/// Builds LEMON's graph, and returns the call to time, which gives the size of a maximum
/// b-matching. Edge i joins ends[2 * i] and ends[2 * i + 1].
std::function<std::int64_t()> prepare_lemon(std::uint32_t vertex_count,
                                            const std::vector<std::uint32_t>& ends, int capacity);

}  // namespace locis::benchmark
