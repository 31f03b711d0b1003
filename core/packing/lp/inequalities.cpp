#include "core/packing/lp/inequalities.hpp"

#include <algorithm>
#include <cmath>

namespace locis::detail {

void Inequalities::state_as_premises(const ProofLog& proof) {
  std::vector<Item> items;
  for (auto index = static_cast<std::uint32_t>(derivations.size()); index < size(); ++index) {
    items.resize(terms[index].size());
    std::ranges::transform(terms[index], items.begin(), &Term::item);
    derivations.push_back(proof.premise(items, limits[index]));
  }
}

Combination Inequalities::combination(std::span<const double> duals) const {
  Combination sum{DualBound::kScale};
  for (std::uint32_t index = 0; index < size(); ++index)
    sum.add(derivations[index], DualBound::rounded(duals[index]));
  return sum;
}

Wide DualBound::rounded(double dual) {
  // The cap keeps every sum within 128 bits: 2^61 * 2^24, times coefficients that add up to 2^40.
  constexpr double kSmall = 0x1p62;
  const double scaled = std::min(dual, static_cast<double>(kMaxTotalWeight)) * kScale;
  if (!(scaled > 0)) return 0;
  return scaled < kSmall ? std::llrint(scaled) : static_cast<Wide>(scaled);
}

DualBound::DualBound(std::span<const Weight> weights, const Inequalities& inequalities,
                     std::span<const double> duals, Stop& stop)
    : scaled_(0) {
  reduced_costs_.reserve(weights.size());
  for (const Weight weight : weights) reduced_costs_.push_back(weight * kScale);
  for (std::uint32_t index = 0; index < inequalities.size(); ++index) {
    const Wide dual = rounded(duals[index]);
    if (dual == 0) continue;
    stop.check(2 + inequalities.terms[index].size() / 2);
    scaled_ += dual * inequalities.limits[index];
    for (const Term term : inequalities.terms[index])
      reduced_costs_[term.item] -= dual * term.coefficient;
  }
  for (const Wide reduced_cost : reduced_costs_) scaled_ += std::max<Wide>(0, reduced_cost);
  stop.check(weights.size());
}

}  // namespace locis::detail
