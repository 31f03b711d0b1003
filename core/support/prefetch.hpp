#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "locis/hypergraph.hpp"

namespace locis::detail {

/// For a loop that visits lists[order[0]], lists[order[1]], ...: call it with each place in turn.
/// It loads the coming lists in batches, so that their cache misses overlap.
template <class T>
void prefetch_lists(const Lists<T>& lists, std::span<const std::uint32_t> order,
                    std::size_t place) {
  constexpr std::size_t kBatch = 256;
  if (place % kBatch != 0) return;
  for (std::size_t next = place; next < std::min(place + kBatch, order.size()); ++next) {
    __builtin_prefetch(lists[order[next]].data());
  }
}

}  // namespace locis::detail
