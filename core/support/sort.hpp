#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <numeric>
#include <type_traits>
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

/// The positions of the scores, by falling score. Scores that are not positive come last.
template <class Real, class Limit = NoLimit>
std::vector<std::uint32_t> highest_first(const std::vector<Real>& scores, Limit&& stop = {}) {
  // The bits of positive numbers sort as the numbers do. A float's last 8 are not worth a pass.
  constexpr bool kIsFloat = std::is_same_v<Real, float>;
  using Bits = std::conditional_t<kIsFloat, std::int32_t, std::int64_t>;
  using Scored = std::pair<Bits, std::uint32_t>;
  std::vector<Scored> scored(scores.size());
  for (std::uint32_t place = 0; place < scores.size(); ++place) {
    scored[place] = {~std::bit_cast<Bits>(scores[place]) >> (kIsFloat ? 8 : 0), place};
  }
  sort_by_key(
      scored, [](Scored each) { return each.first; }, stop);
  std::vector<std::uint32_t> order(scores.size());
  std::ranges::transform(scored, order.begin(), &Scored::second);
  return order;
}

}  // namespace locis::detail
