// The way back from the core's integer weights to the numbers of the input.
#pragma once

#include "locis/answer.hpp"
#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

/// A unit of the core is 10^-places in the input.
///
/// People bar a pair by a huge cost, such as 1e18, beside which rounding would wipe out all other
/// costs. The core then gets `stand_in` in place of each `huge`. Both outweigh all the rest of any
/// solution, so solutions keep their order, and each total of the core tells its true total.
struct WeightScale {
  int places = 0;
  Decimal huge = {};
  Weight stand_in = 0;

  bool has_stand_in() const { return stand_in != 0; }
  /// A total of the core in the input's terms. Only a total that holds huge weights can have more
  /// digits than an amount, and is then rounded.
  Amount amount(Wide units) const;
  /// The same for a bound on `value`. Rounding moves it away from the value, so that it stays true.
  Amount bound(Wide units, Wide value) const;
  /// A total without rounding, as long as it has at most 37 digits.
  Decimal exact(Wide units) const;
};

}  // namespace locis::detail
