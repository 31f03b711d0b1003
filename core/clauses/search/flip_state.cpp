#include "core/clauses/search/flip_state.hpp"

#include <cmath>
#include <utility>

namespace locis::detail {

FlipState::FlipState(const ClauseTable& table, Incumbent& incumbent)
    : table_(table), incumbent_(incumbent) {
  const std::vector<Cost>& weights = table.formula().weights;
  if (weights.empty()) return;
  scale_ = kSoftUnit * static_cast<double>(weights.size()) /
           static_cast<double>(table.formula().total_weight());
  // A whole factor keeps equal sums of weights equal.
  if (scale_ > 8) scale_ = std::round(scale_);
}

void FlipState::reset(Valuation assignment, Stop& stop) {
  values_ = std::move(assignment);
  clauses_.resize(table_.size());
  variables_.assign(values_.size(), {});
  false_ = {};
  cost_ = 0;
  for (ClauseId id = 0; id < table_.size(); ++id) {
    stop.check(2 + 2 * table_[id].size());
    ClauseState& clause = clauses_[id] = {};
    for (const Literal literal : table_[id]) {
      if (!holds(values_, literal)) continue;
      ++clause.true_count;
      clause.witness ^= variable_of(literal);
    }
    if (clause.true_count == 0) mark_false(id);
    add_penalty(id, table_.is_hard(id) ? 1 : first_penalty(id), [](Variable) {});
  }
  best_ = values_;
  best_cost_ = false_hard().empty() ? cost_ : kInfiniteCost;
  flipped_since_best_.clear();
  best_at_ = flips_;
}

void FlipState::remember_best() {
  for (const Variable variable : flipped_since_best_) best_[variable] = values_[variable];
  flipped_since_best_.clear();
  best_at_ = flips_;
  best_cost_ = cost_;
}

void FlipState::publish(Stop& stop) {
  if (best_cost_ >= incumbent_.cost()) return;
  stop.spend(best_.size() / 16);
  incumbent_.offer(best_, best_cost_);
}

}  // namespace locis::detail
