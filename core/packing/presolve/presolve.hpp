#pragma once

#include <vector>

#include "core/packing/presolve/reduction.hpp"
#include "core/proof/proof_log.hpp"

namespace locis::detail {

/// A packing reduced to its kernel: the optimum of the whole is `offset()` plus the kernel's.
class Presolved {
 public:
  /// Row rules and conflict rules take turns while they make progress. A proof has no step for the
  /// latter, which keep just one of the optima. Throws Stopped.
  Presolved(const Packing& packing, bool with_conflict_rules, Stop& stop,
            ProofLog* proof = nullptr);

  /// Its weights are positive, its capacities too, and every row can be broken.
  const Model& kernel() const { return kernel_; }
  Model take_kernel() { return std::move(kernel_); }
  Weight offset() const;

  /// A solution of the whole that weighs `offset()` more than this one of the kernel.
  std::vector<Item> lift(std::vector<Item> chosen) const;
  /// What the kernel has of a solution of the whole. These items need not fit together.
  std::vector<Item> project(std::vector<Item> chosen) const;
  /// The items of the whole that these of the kernel were.
  std::vector<Item> origins(ItemSpan items) const;

 private:
  void reduce_by_rows(const Packing& packing, Stop& stop, ProofLog* proof = nullptr);
  void reduce_by_conflicts(Stop& stop);

  std::vector<Reduction> stages_;
  Model kernel_;
};

}  // namespace locis::detail
