#include "core/proof/proof_log.hpp"

#include <algorithm>
#include <utility>

#include "core/support/lists.hpp"

namespace locis::detail {

EdgeTerms ProofLog::terms_of(ItemSpan items) const {
  EdgeTerms terms;
  terms.reserve(items.size());
  for (const Item item : items) terms.push_back({objective_[item].edge, 1});
  return terms;
}

Derived ProofLog::premise(ItemSpan items, std::uint32_t capacity) const {
  return derived({Derivation::Rule::premise, terms_of(items), capacity});
}

void ProofLog::add_duals(Combination duals) {
  const std::lock_guard lock(mutex_);
  duals_.push_back(std::move(duals));
}

void ProofLog::renew_duals(Combination duals) {
  const std::lock_guard lock(mutex_);
  latest_duals_ = std::move(duals);
}

void ProofLog::add_bound(Derived bound) {
  const std::lock_guard lock(mutex_);
  bounds_.push_back(std::move(bound));
}

void ProofLog::pay_row(ItemSpan items, std::uint32_t capacity, Weight dual) {
  const std::lock_guard lock(mutex_);
  paid_rows_.add(premise(items, capacity), dual);
}

ProofLog& ProofLog::add_component(ItemSpan items, std::span<const Weight> weights) {
  EdgeTerms own = terms_of(items);
  for (std::size_t place = 0; place < own.size(); ++place) own[place].coefficient = weights[place];
  const std::lock_guard lock(mutex_);
  return components_.emplace_back(std::move(own));
}

ProofLog& ProofLog::add_restart(ItemSpan open, Wide loss) {
  EdgeTerms own;
  for (const Item item : open) own.push_back(objective_[item]);
  const std::vector<bool> is_open = as_flags(open, objective_.size());
  std::vector<Item> left_out = all_below(static_cast<Item>(objective_.size()));
  std::erase_if(left_out, [&](Item item) { return is_open[item]; });
  const std::lock_guard lock(mutex_);
  Restriction restart{
      {terms_of(left_out), 0}, latest_duals_, std::make_unique<ProofLog>(std::move(own))};
  restart.if_any.add(restart.split.above, loss);
  return *restarts_.emplace_back(std::move(restart)).open;
}

Derived ProofLog::bound_from(Combination from, Completion& completion) const {
  // A limit that had to be cut down is above the sum of all weights, and so never the best.
  const auto limit = static_cast<Weight>(
      std::clamp<Wide>(completion.limit_of(objective_, from), -1, kMaxTotalWeight + 1));
  return derived({Derivation::Rule::sum, objective_, limit, std::move(from)});
}

Derived ProofLog::bound_from(const Restriction& restart, Completion& completion) const {
  Combination if_none;
  if_none.add(restart.open->conclusion(completion), 1);
  if_none.add(restart.split.at_most,
              std::ranges::max(objective_, {}, &EdgeTerm::coefficient).coefficient);
  return restart.split.joined(bound_from(std::move(if_none), completion),
                              bound_from(restart.if_any, completion));
}

Derived ProofLog::conclusion(Completion& completion) const {
  Combination parts = paid_rows_;
  for (const ProofLog& component : components_) parts.add(component.conclusion(completion), 1);
  // Of two that are as good, the one that comes first here is mostly the shorter.
  Derived best = bound_from(Combination(), completion);
  const auto consider = [&](const Derived& bound) {
    if (bound->limit < best->limit) best = bound;
  };
  for (const Combination& duals : duals_) consider(bound_from(duals, completion));
  consider(bound_from(std::move(parts), completion));
  consider(bound_from(latest_duals_, completion));
  for (const Restriction& restart : restarts_) consider(bound_from(restart, completion));
  std::ranges::for_each(bounds_, consider);
  return best;
}

}  // namespace locis::detail
