// The simplex method on a relaxation with few rows and many items (Bixby, Gregory, Lustig, Marsten
// and Shanno 1992). It solves the LP of a few items, prices the others against its duals, and
// brings the best of them in.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "core/packing/lp/inequalities.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

/// It keeps only the basis between calls, so it is cheap to copy.
class Sifting {
 public:
  /// Goes on from `point` and `duals` for up to so many rounds, and replaces them. A fixed item
  /// keeps its value. Throws Stopped and SimplexFailure.
  void solve(std::span<const Weight> weights, const Inequalities& inequalities,
             const std::vector<bool>& is_fixed, unsigned rounds, std::vector<float>& point,
             std::vector<double>& duals, Stop& stop);

  /// Follows the inequalities when some are dropped.
  void move_row(std::uint32_t from, std::uint32_t to) {
    if (from < row_status_.size()) row_status_[to] = row_status_[from];
  }
  void keep_rows(std::uint32_t count) {
    row_status_.resize(std::min<std::size_t>(count, row_status_.size()));
  }

 private:
  class Round;

  std::vector<unsigned char> item_status_;
  std::vector<unsigned char> row_status_;
  Random noise_{0};
};

}  // namespace locis::detail
