#pragma once

#include <cstdint>
#include <functional>
#include <vector>

namespace locis::benchmark {

/// Builds LEMON's graph, and returns the call to time, which gives the weight of the heaviest
/// b-matching. Edge i joins ends[2 * i] and ends[2 * i + 1]. Without `weights`, each weighs 1.
std::function<std::int64_t()> prepare_lemon(const std::vector<std::uint32_t>& capacities,
                                            const std::vector<std::uint32_t>& ends,
                                            const std::vector<std::int64_t>& weights);

}  // namespace locis::benchmark
