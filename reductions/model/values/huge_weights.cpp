#include "reductions/model/values/huge_weights.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace locis::detail {
namespace {

/// The largest weight is at most this many times the number that all huge weights count in.
constexpr long double kMostMultiples = 1 << 20;

std::optional<HugeWeights> split_by(const Decimal& huge, const DecimalColumn& weights, Stop& stop) {
  if (!may_be_huge(huge)) return std::nullopt;
  const long double unit = huge.roughly();
  HugeWeights split{huge, {}, {}};
  long double all_rests = 0;
  for (std::size_t row = 0; row < weights.size(); ++row) {
    stop.check(40);
    const long double count = std::round(weights[row].roughly() / unit);
    if (std::abs(count) > kMostMultiples) return std::nullopt;
    const auto whole = static_cast<std::int32_t>(count);
    const auto rest =
        whole == 0 ? weights[row] : sum_of(weights[row], {-whole * huge.units, huge.places});
    if (!rest) return std::nullopt;
    all_rests += std::abs(rest->roughly());
    if (all_rests >= unit / 4) return std::nullopt;
    split.counts.push_back(whole);
    split.rests.push(*rest);
  }
  return split;
}

/// Nothing if the two are too far apart to be written with the same places.
std::optional<Decimal> common_divisor(const Decimal& one, const Decimal& other) {
  const int places = std::max(one.places, other.places);
  std::optional<Wide> divisor = one.at_places(places);
  std::optional<Wide> rest = other.at_places(places);
  if (!divisor || !rest) return std::nullopt;
  while (*rest != 0) divisor = std::exchange(rest, *divisor % *rest);
  return Decimal{*divisor, places};
}

}  // namespace

bool may_be_huge(const Decimal& size) {
  // It is multiplied by a count of up to 2^61 / stand_in.
  return size.places <= 0 && size.roughly() >= kLeastHugeWeight && size.units >> 64 == 0;
}

std::optional<HugeWeights> split_off_huge_weights(const DecimalColumn& weights, Stop& stop) {
  long double largest = 0;
  for (std::size_t row = 0; row < weights.size(); ++row) {
    stop.check(20);
    largest = std::max(largest, std::abs(weights[row].roughly()));
  }
  if (largest < kLeastHugeWeight) return std::nullopt;
  std::optional<Decimal> least;
  std::optional<Decimal> divisor = Decimal{};
  for (std::size_t row = 0; row < weights.size(); ++row) {
    stop.check(40);
    const Decimal size = without_sign(weights[row]);
    if (size.roughly() * kMostMultiples < largest) continue;
    if (divisor) divisor = least ? common_divisor(*divisor, size) : size;
    if (!least || is_below(size, *least)) least = size;
  }
  auto split = split_by(without_trailing_zeros(*least), weights, stop);
  return split || !divisor ? split : split_by(without_trailing_zeros(*divisor), weights, stop);
}

}  // namespace locis::detail
