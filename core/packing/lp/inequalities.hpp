// Inequalities in integers that every solution satisfies, and the bound that duals on them give.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/packing/model/model.hpp"
#include "core/proof/proof_log.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {

struct Term {
  Item item;
  std::uint32_t coefficient;
};

/// Each says: the coefficients of the chosen items add up to at most its limit.
struct Inequalities {
  Lists<Term> terms;
  std::vector<std::uint32_t> limits;
  /// Of each, if a proof is wanted; a search adds further cuts without.
  std::vector<Derived> derivations = {};

  std::uint32_t size() const { return terms.size(); }
  void add(std::span<const Term> left, std::uint32_t limit) {
    terms.add(left);
    limits.push_back(limit);
  }
  void add_from(const Inequalities& other, std::uint32_t index) {
    add(other.terms[index], other.limits[index]);
    if (index < other.derivations.size()) derivations.push_back(other.derivations[index]);
  }
  /// Those that have no derivation yet must be rows or cliques.
  void state_as_premises(const ProofLog& proof);
  /// With the duals as a DualBound counts them.
  Combination combination(std::span<const double> duals) const;

  void add_row(ItemSpan items, std::uint32_t capacity) {
    for (const Item item : items) terms.push({item, 1});
    terms.close();
    limits.push_back(capacity);
  }
  /// Negative where the fractional point breaks the inequality.
  double slack(std::uint32_t index, std::span<const float> point) const {
    double left = 0;
    for (const Term term : terms[index]) left += point[term.item] * term.coefficient;
    return limits[index] - left;
  }
};

/// The Lagrangian bound of any duals, worked out in integers. So a solver's rounding errors can
/// make it weak, but never false.
class DualBound {
 public:
  /// All figures here are multiples of 1 / kScale.
  static constexpr Wide kScale = Wide{1} << 24;

  /// The dual as it is counted: 0 for one that is negative or not a number.
  static Wide rounded(double dual);

  DualBound() = default;
  /// Throws Stopped.
  DualBound(std::span<const Weight> weights, const Inequalities& inequalities,
            std::span<const double> duals, Stop& stop);

  Weight bound() const {
    return scaled_ < 0 ? -1
                       : static_cast<Weight>(std::min<Wide>(scaled_ / kScale, kMaxTotalWeight));
  }
  double fractional() const { return static_cast<double>(scaled_) / kScale; }
  /// The item's weight less the duals of its inequalities.
  double reduced_cost(Item item) const {
    return static_cast<double>(reduced_costs_[item]) / kScale;
  }
  Wide scaled_reduced_cost(Item item) const { return reduced_costs_[item]; }

  /// Narrows the bound to the solutions that have, or lack, the item. Once for each item.
  void assume(Item item, bool chosen) { scaled_ -= loss(item, chosen); }
  /// Whether no solution that has, or lacks, the item weighs more than `value`.
  bool rules_out(Item item, bool chosen, Weight value) const {
    return loss(item, chosen) >= loss_to_reach(value);
  }
  /// The least by which the bound must fall so that no solution weighs more than `value`.
  Wide loss_to_reach(Weight value) const { return scaled_ - (Wide{value} + 1) * kScale + 1; }

 private:
  Wide loss(Item item, bool chosen) const {
    return std::max<Wide>(0, chosen ? -reduced_costs_[item] : reduced_costs_[item]);
  }

  Wide scaled_ = kMaxTotalWeight * kScale;
  std::vector<Wide> reduced_costs_;
};

}  // namespace locis::detail
