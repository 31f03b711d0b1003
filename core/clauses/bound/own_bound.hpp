#pragma once

#include <algorithm>

#include "core/forms/wcnf.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {

/// The bound that one engine has reached, and how fast it rises. It may be below another engine's
/// for a long while, and still be the one that ends higher.
class OwnBound {
 public:
  Cost value() const { return value_; }
  void raise_to(Cost bound) {
    if (bound <= value_) return;
    recent_gain_ += static_cast<double>(bound - value_);
    value_ = bound;
  }
  void begin_turn() { recent_gain_ *= tuning::kBoundGainMemory; }

  /// As `Engine::promise`.
  double promise(Cost cutoff) const {
    const double gap = 1 + static_cast<double>(cutoff - std::min(value_, cutoff));
    return std::min(1.0, recent_gain_ / (tuning::kPromisingBoundGain * gap));
  }

 private:
  Cost value_ = 0;
  double recent_gain_ = 0;
};

}  // namespace locis::detail
