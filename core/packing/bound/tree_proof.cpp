#include "core/packing/bound/tree_proof.hpp"

#include <algorithm>
#include <utility>

#include "core/run/tuning/proof.hpp"

namespace locis::detail {

TreeProof::TreeProof(const Model& model, const Inequalities& inequalities,
                     const std::vector<std::uint32_t>& room, ProofLog& log)
    : model_(model),
      inequalities_(inequalities),
      room_(room),
      log_(log),
      beats_cutoff_(std::make_shared<Derivation>(*Split(log.objective(), 0).above)) {}

void TreeProof::branch_on(Item item) {
  path_.push_back({{item}, Split(log_.terms_of({&item, 1}), 0)});
}

void TreeProof::leave_out(std::vector<Item> items, Wide loss, std::span<const double> duals,
                          Stop& stop) {
  const Split split(log_.terms_of(items), 0);
  Combination from = refutation(duals, stop);
  from.add(split.above, loss);
  path_.push_back({std::move(items), split, absurdity(std::move(from))});
}

void TreeProof::close_leaf(std::span<const double> duals, Weight cutoff, Stop& stop) {
  Derived outcome = absurdity(refutation(duals, stop));
  for (; !path_.empty() && path_.back().if_any; path_.pop_back())
    outcome = path_.back().split.joined(outcome, path_.back().if_any);
  if (!path_.empty()) {
    path_.back().if_any = std::move(outcome);
    return;
  }
  Split on_value(log_.objective(), cutoff);
  *beats_cutoff_ = *on_value.above;
  on_value.above = beats_cutoff_;
  log_.add_bound(on_value.joined(on_value.at_most, outcome));
}

/// The duals, and what makes up for each reduced cost that a fixed item does not earn.
Combination TreeProof::refutation(std::span<const double> duals, Stop& stop) {
  const DualBound dual_bound(model_.weights, inequalities_, duals, stop);
  std::vector<Wide> costs(model_.item_count());
  for (Item item = 0; item < costs.size(); ++item)
    costs[item] = dual_bound.scaled_reduced_cost(item);
  std::vector<bool> is_chosen(costs.size(), false);
  for (const Level& level : path_) is_chosen[level.items[0]] = !level.if_any;
  // Raises a dual until no item of it that is left out has a gain.
  const auto pay_for = [&](ItemSpan items) {
    stop.check(4 * items.size());
    Wide most = 0;
    for (const Item item : items) most = std::max(most, is_chosen[item] ? 0 : costs[item]);
    for (const Item item : items) costs[item] -= most;
    return most;
  };
  Combination from;
  for (std::uint32_t row = 0; row < inequalities_.size(); ++row) {
    const bool is_full = row < room_.size() && room_[row] == 0;
    from.add(inequalities_.derivations[row],
             DualBound::rounded(duals[row]) + (is_full ? pay_for(model_.rows[row]) : 0));
  }
  for (const Level& level : path_) {
    level.if_any ? from.add(level.split.at_most, pay_for(level.items))
                 : from.add(level.split.above, -costs[level.items[0]]);
  }
  from.add(beats_cutoff_, DualBound::kScale);
  return from;
}

Derived TreeProof::absurdity(Combination from) {
  from.summands.shrink_to_fit();
  multipliers_ += from.summands.size();
  return derived({Derivation::Rule::sum, {}, -1, std::move(from)});
}

bool TreeProof::is_too_large() const { return multipliers_ > tuning::kMostMultipliersOfATree; }

}  // namespace locis::detail
