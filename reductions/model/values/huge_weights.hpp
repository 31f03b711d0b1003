// Finds the weights that were written huge in order to bar a pair, or to force one.
#pragma once

#include <optional>
#include <vector>

#include "core/run/stop.hpp"
#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

/// No smaller number is taken for a huge weight.
inline constexpr double kLeastHugeWeight = 1e6;

/// Weight i is counts[i] * huge + rests[i]. All rests together are less than a quarter of `huge`.
struct HugeWeights {
  Decimal huge;
  std::vector<std::int32_t> counts;
  DecimalColumn rests;
};

/// Nothing unless the largest weights are all close to multiples of one whole number.
std::optional<HugeWeights> split_off_huge_weights(const DecimalColumn& weights, Stop& stop);

/// Whether the number can serve as WeightScale::huge.
bool may_be_huge(const Decimal& size);

}  // namespace locis::detail
