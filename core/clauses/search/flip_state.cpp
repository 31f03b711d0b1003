#include "core/clauses/search/flip_state.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace locis::detail {

FlipState::FlipState(const ClauseTable& table, FormulaIncumbent& incumbent)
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

bool FlipState::agrees_with_recount() const {
  if (values_.empty()) return true;
  std::vector<std::array<Penalty, 2>> gains(values_.size());
  for (ClauseId id = 0; id < table_.size(); ++id) {
    const auto is_true = [&](Literal literal) { return holds(values_, literal); };
    const auto true_count = std::ranges::count_if(table_[id], is_true);
    for (const Literal literal : table_[id]) {
      Penalty& gain = gains[variable_of(literal)][kind_of(id)];
      if (true_count == 0) gain += penalty(id);
      if (true_count == 1 && is_true(literal)) gain -= penalty(id);
    }
  }
  return cost_ == table_.formula().cost_of(values_) &&
         std::ranges::equal(gains, variables_, {}, {}, &VariableState::gain);
}

void FlipState::publish(Stop& stop) {
  if (best_cost_ >= incumbent_.value()) return;
  stop.spend(best_.size() / 16);
  incumbent_.offer(best_, best_cost_);
}

}  // namespace locis::detail
