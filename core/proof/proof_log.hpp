// Where engines report what they derive about one packing, if a proof is wanted.
//
// They report multipliers, and the log works out what those prove. Components and restarts have
// logs of their own below it. Whenever the run ends, the best of all that was reported is a proof.
#pragma once

#include <list>
#include <mutex>
#include <vector>

#include "core/forms/packing.hpp"
#include "core/proof/derivation.hpp"

namespace locis::detail {

/// Any thread may report.
class ProofLog {
 public:
  /// The edge and the weight of each item.
  explicit ProofLog(EdgeTerms objective) : objective_(std::move(objective)) {}

  const EdgeTerms& objective() const { return objective_; }
  /// Each of them once.
  EdgeTerms terms_of(ItemSpan items) const;
  /// For a part of one of the packing's rows, or a clique.
  Derived premise(ItemSpan items, std::uint32_t capacity) const;

  /// Duals that bound the objective.
  void add_duals(Combination duals);
  /// The same, in place of those of its last call.
  void renew_duals(Combination duals);
  /// An inequality on the objective.
  void add_bound(Derived bound);

  /// Presolve has taken `dual` off the weight of each item of a row.
  void pay_row(ItemSpan items, std::uint32_t capacity, Weight dual);
  /// The log of a component, with the weights that presolve has left.
  ProofLog& add_component(ItemSpan items, std::span<const Weight> weights);

  /// The log of the packing of the `open` items. By the latest duals, any other item costs `loss`
  /// or more, in the units of their divisor.
  ProofLog& add_restart(ItemSpan open, Wide loss);

  /// The best bound on the objective. Only once the engines have ended.
  Derived conclusion(Completion& completion) const;

 private:
  struct Restriction {
    /// On the number of items that are left out.
    Split split;
    Combination if_any;
    std::unique_ptr<ProofLog> open;
  };

  Derived bound_from(Combination from, Completion& completion) const;
  Derived bound_from(const Restriction& restart, Completion& completion) const;

  const EdgeTerms objective_;
  std::mutex mutex_;  // guards all below
  std::vector<Combination> duals_;
  Combination latest_duals_;
  std::vector<Derived> bounds_;
  Combination paid_rows_;
  std::list<ProofLog> components_;
  std::vector<Restriction> restarts_;
};

}  // namespace locis::detail
