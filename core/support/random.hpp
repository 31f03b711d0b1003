#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace locis::detail {

/// SplitMix64's finaliser (Steele, Lea and Flood 2014), also a good hash of an integer.
inline std::uint64_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9ULL;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebULL;
  return bits ^ (bits >> 31);
}

/// Unlike the standard distributions, it gives the same numbers with every compiler.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(mix(seed)) {}

  std::uint64_t next() { return mix(state_ += 0x9e3779b97f4a7c15ULL); }
  /// From 0 to n - 1, for n up to 2^32.
  std::uint32_t below(std::uint64_t n) {
    return static_cast<std::uint32_t>(((next() >> 32) * n) >> 32);
  }
  /// In [0, 1).
  double unit() { return static_cast<double>(next() >> 11) * 0x1.0p-53; }
  /// From `low` to `high`, as likely in one octave as in another.
  double log_uniform(double low, double high) { return low * std::pow(high / low, unit()); }
  /// With a mean of 1.
  double exponential() { return -std::log1p(-unit()); }
  bool chance(double probability) { return unit() < probability; }

  template <class Range>
  void shuffle(Range& range) {
    for (std::size_t i = range.size(); i > 1; --i) std::swap(range[i - 1], range[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace locis::detail
