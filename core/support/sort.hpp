#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <vector>

#include "core/support/no_limit.hpp"

namespace locis::detail {

/// A stable radix sort by a signed 64-bit key that, unlike std::sort, can be stopped. After
/// that, the values are still all there.
template <class T, class Key, class Limit = NoLimit>
void sort_by_key(std::vector<T>& values, const Key& key_of, Limit&& stop = {}) {
  constexpr std::size_t kFewValues = 32;
  constexpr unsigned kDigitBits = 8;
  const auto key = [&](const T& value) { return static_cast<std::int64_t>(key_of(value)); };
  stop.check(values.size());
  if (values.size() <= kFewValues) {
    for (auto next = values.begin(); next != values.end(); ++next) {
      const T value = *next;
      auto place = next;
      for (; place != values.begin() && key(place[-1]) > key(value); --place) *place = place[-1];
      *place = value;
    }
    return;
  }
  if (std::ranges::is_sorted(values, {}, key)) return;
  const auto [low, high] = std::ranges::minmax_element(values, {}, key);
  const auto lowest = static_cast<std::uint64_t>(key(*low));
  const std::uint64_t span = static_cast<std::uint64_t>(key(*high)) - lowest;
  std::vector<T> spare(values.size());
  for (unsigned shift = 0; shift < 64 && (span >> shift) != 0; shift += kDigitBits) {
    const auto digit = [&](const T& value) {
      return ((static_cast<std::uint64_t>(key(value)) - lowest) >> shift) % (1U << kDigitBits);
    };
    std::array<std::size_t, (1U << kDigitBits) + 1> place{};
    for (const T& value : values) ++place[digit(value) + 1];
    stop.check(values.size());
    std::partial_sum(place.begin(), place.end(), place.begin());
    for (const T& value : values) spare[place[digit(value)]++] = value;
    values.swap(spare);
    stop.check(values.size());
  }
}

}  // namespace locis::detail
