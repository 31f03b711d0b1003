#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

namespace locis::detail {

/// Shares work among a few activities: the one with the least debt goes next.
template <class Activity, std::size_t kCount>
class Turns {
 public:
  /// The next of those that are possible now, or `fallback`. One that is not possible does not
  /// save up turns in the meantime.
  template <class IsPossible>
  Activity next(const IsPossible& is_possible, Activity fallback) {
    std::size_t best = kCount;
    for (std::size_t index = 0; index < kCount; ++index) {
      if (!is_possible(static_cast<Activity>(index))) continue;
      if (best == kCount || debts_[index] < debts_[best]) best = index;
    }
    if (best == kCount) return fallback;
    for (double& debt : debts_) debt = std::max(debt, debts_[best]);
    return static_cast<Activity>(best);
  }

  void charge(Activity activity, double debt) {
    debts_[static_cast<std::size_t>(activity)] += debt;
  }

 private:
  std::array<double, kCount> debts_{};
};

}  // namespace locis::detail
