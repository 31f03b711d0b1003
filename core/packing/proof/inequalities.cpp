#include "core/packing/proof/inequalities.hpp"

#include <algorithm>
#include <cmath>

namespace locis::detail {

Wide PricedBound::rounded(double price) {
  // The cap keeps every sum within 128 bits: 2^61 * 2^24, times coefficients that add up to 2^40.
  constexpr double kSmall = 0x1p62;
  const double scaled = std::min(price, static_cast<double>(kMaxTotalWeight)) * kScale;
  if (!(scaled > 0)) return 0;
  return scaled < kSmall ? std::llrint(scaled) : static_cast<Wide>(scaled);
}

PricedBound::PricedBound(std::span<const Weight> weights, const Inequalities& inequalities,
                         std::span<const double> prices, Stop& stop)
    : scaled_(0) {
  profits_.reserve(weights.size());
  for (const Weight weight : weights) profits_.push_back(weight * kScale);
  for (std::uint32_t index = 0; index < inequalities.size(); ++index) {
    const Wide price = rounded(prices[index]);
    if (price == 0) continue;
    stop.check(2 + inequalities.terms[index].size() / 2);
    scaled_ += price * inequalities.limits[index];
    for (const Term term : inequalities.terms[index])
      profits_[term.item] -= price * term.coefficient;
  }
  for (const Wide profit : profits_) scaled_ += std::max<Wide>(0, profit);
  stop.check(weights.size());
}

}  // namespace locis::detail
