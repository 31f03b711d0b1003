// The linear relaxation of a packing, solved by an augmented Lagrangian with coordinate steps.
//
// A pass costs the entries of the items and inequalities of a working set, and any moment's duals
// give a true bound. So it scales to any size, starts warm after cuts are added, and yields a point
// inside the optimal face, which makes deeper cuts than a simplex vertex does. But it
// converges slowly where a few rows hold very many items, and there sifting takes its place.
#pragma once

#include <memory>
#include <optional>
#include <unordered_set>
#include <vector>

#include "core/packing/lp/inequalities.hpp"
#include "core/packing/lp/sifting.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

/// All members that take a Stop throw Stopped.
class LinearRelaxation {
 public:
  LinearRelaxation(const Packing& packing, Stop& stop, const ProofLog* proof = nullptr);

  /// Chooses the working set, makes some passes, and works out the dual bound.
  void iterate(unsigned passes, Stop& stop);

  /// From now on it speaks only of the solutions that have, or lack, the item.
  void fix(Item item, bool chosen) {
    is_fixed_[item] = true;
    point_[item] = chosen ? 1 : 0;
  }
  bool is_fixed(Item item) const { return is_fixed_[item]; }

  /// Returns how many of them are new.
  std::size_t add_cuts(const Inequalities& cuts);
  /// Forgets the cuts that have had no dual for some calls.
  void retire_idle_cuts(Stop& stop);

  const Inequalities& inequalities() const { return *inequalities_; }
  const std::vector<double>& duals() const { return duals_; }
  const std::vector<float>& point() const { return point_; }
  /// The duals over the latest passes, which swing less. Valid until the cuts change.
  const std::vector<double>& mean_duals() const { return mean_duals_; }
  /// From the mean duals, which need not be the best so far.
  const DualBound& dual_bound() const { return dual_bound_; }
  /// The weight of the point, which may break inequalities slightly.
  double point_weight() const;
  /// The mean weight of an item.
  double unit() const { return unit_; }

 private:
  struct WorkingSet;
  /// What the rounds so far have shown of an inequality.
  struct History {
    /// After a round in which its dual went `travel` in all, and ended `change` from its start.
    void adapt(double change, double travel);

    /// A factor of its penalty.
    float stiffness = 1;
    /// Rounds of cuts with no dual.
    std::uint8_t idle_for = 0;
  };

  void make_passes(unsigned passes, Stop& stop);
  void sift(unsigned passes, Stop& stop);
  void choose_working_set(WorkingSet& working, Stop& stop);

  const std::vector<Weight>& weights_;
  double unit_;
  std::shared_ptr<const Inequalities> inequalities_;  // copies share them until their cuts change
  std::uint32_t own_rows_;
  std::vector<double> duals_;
  std::vector<double> mean_duals_;
  std::vector<History> histories_;
  std::unordered_set<std::uint64_t> cut_hashes_;
  std::vector<bool> is_fixed_;
  std::vector<float> point_;
  std::vector<float> reduced_costs_;
  DualBound dual_bound_;
  std::optional<Sifting> sifting_;
  Random random_{0};
};

}  // namespace locis::detail
