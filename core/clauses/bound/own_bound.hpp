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
  void begin_turn() {
    recent_gain_ *= tuning::kBoundGainMemory;
    recent_work_ *= tuning::kBoundGainMemory;
  }
  void count_work(std::uint64_t work) {
    work_ += work;
    recent_work_ += static_cast<double>(work);
  }
  std::uint64_t work() const { return work_; }

  /// As `Engine::promise`, from 0 to 1.
  double promise(Cost cutoff) const {
    return std::min(1.0, recent_gain_ / (tuning::kPromisingBoundGain * gap_to(cutoff)));
  }
  /// The part of the gap, from 0 to 1, that the bound would close at its recent pace in as much
  /// work again as was counted so far.
  double course(Cost cutoff) const {
    const double pace = recent_gain_ / (1 + recent_work_);
    return std::min(1.0, pace * static_cast<double>(work_) / gap_to(cutoff));
  }

 private:
  double gap_to(Cost cutoff) const {
    return 1 + static_cast<double>(cutoff - std::min(value_, cutoff));
  }

  Cost value_ = 0;
  std::uint64_t work_ = 0;
  double recent_gain_ = 0;
  double recent_work_ = 0;
};

}  // namespace locis::detail
