// Building flat lists by counting sort.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "core/support/no_limit.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

/// Groups entries into `list_count` lists, in the order they are emitted. `for_each(emit)` is
/// called twice, and must call emit(list, entry) for the same entries both times.
template <class T, class ForEach>
Lists<T> group(std::uint32_t list_count, const ForEach& for_each) {
  std::vector<std::uint32_t> starts(std::size_t{list_count} + 2, 0);
  for_each([&](std::uint32_t list, const T&) { ++starts[std::size_t{list} + 2]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<T> entries(starts.back());
  for_each([&](std::uint32_t list, const T& entry) { entries[starts[list + 1]++] = entry; });
  starts.pop_back();
  return {std::move(starts), std::move(entries)};
}

/// For each value below `value_count`, the lists that hold it, in ascending order.
template <class Limit = NoLimit>
Lists<std::uint32_t> transpose(const Lists<std::uint32_t>& lists, std::uint32_t value_count,
                               Limit&& stop = {}) {
  return group<std::uint32_t>(value_count, [&](const auto& emit) {
    for (std::uint32_t list = 0; list < lists.size(); ++list) {
      stop.check(lists[list].size());
      for (const std::uint32_t value : lists[list]) emit(value, list);
    }
  });
}

inline std::vector<bool> as_flags(std::span<const std::uint32_t> members, std::size_t count) {
  std::vector<bool> flags(count, false);
  for (const std::uint32_t member : members) flags[member] = true;
  return flags;
}

/// 0, 1, ..., count - 1.
inline std::vector<std::uint32_t> all_below(std::uint32_t count) {
  std::vector<std::uint32_t> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0U);
  return numbers;
}

}  // namespace locis::detail
