#include "core/clauses/search/chain_state.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/run/tuning/chains.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {

ChainState::ChainState(const ClauseTable& table, const ShortClauses& short_clauses, Stop& stop)
    : table_(table),
      short_clauses_(short_clauses),
      unit_costs_(table.formula().slot_count(), 0),
      is_harmless_(unit_costs_.size()),
      locked_(table.variable_count() + 1) {
  long_clauses_with_ = group<ClauseId>(unit_costs_.size(), [&](const auto& emit) {
    for (ClauseId id = 0; id < table.size(); ++id) {
      stop.check();
      if (table.is_hard(id) ? ShortClauses::takes(table[id]) : table[id].size() == 1) continue;
      for (const Literal literal : table[id]) emit(slot_of(literal), id);
    }
  });
  for (ClauseId id = table.hard_count(); id < table.size(); ++id) {
    if (table[id].size() == 1) unit_costs_[slot_of(-table[id][0])] += table.weight(id);
  }
  for (Slot slot = 2; slot < unit_costs_.size(); ++slot) {
    const auto against = table.clauses_with(-literal_in(slot));
    is_harmless_[slot] = against.empty() || !table.is_hard(against.front());
  }
}

void ChainState::reset(const Valuation& assignment, Stop& stop) {
  is_true_.assign(unit_costs_.size(), 0);
  true_counts_.assign(table_.size(), 0);
  for (Variable variable = 1; variable < assignment.size(); ++variable) {
    const Slot slot = slot_of(literal_of(variable, assignment[variable] != 0));
    stop.check(2 + long_clauses_with_[slot].size());
    is_true_[slot] = 1;
    for (const ClauseId id : long_clauses_with_[slot]) ++true_counts_[id];
  }
  cost_ = table_.formula().cost_of(assignment);
}

Valuation ChainState::assignment() const {
  Valuation values(table_.variable_count() + 1, 0);
  for (Variable variable = 1; variable < values.size(); ++variable)
    values[variable] = is_true_[2 * variable];
  return values;
}

void ChainState::flip(Slot slot) {
  is_true_[slot] = 1;
  is_true_[negated(slot)] = 0;
  cost_ += unit_costs_[slot] - unit_costs_[negated(slot)];
  steps_ += 16 + 2 * (long_clauses_with_[slot].size() + long_clauses_with_[negated(slot)].size());
  for (const ClauseId id : long_clauses_with_[slot]) {
    if (++true_counts_[id] == 1 && !table_.is_hard(id)) cost_ -= table_.weight(id);
  }
  for (const ClauseId id : long_clauses_with_[negated(slot)]) {
    if (--true_counts_[id] > 0) continue;
    if (table_.is_hard(id)) broken_.push_back({id, {}});
    if (!table_.is_hard(id)) cost_ += table_.weight(id);
  }
}

void ChainState::extend_chain(Slot slot) {
  chain_.push_back(slot);
  locked_.insert(variable_in(slot));
  flip(slot);
  const std::uint8_t* const is_true = is_true_.data();
  const auto rests = short_clauses_.with(negated(slot));
  steps_ += rests.size();
  for (const ShortClauses::Rest rest : rests) {
    if ((is_true[rest.first] | is_true[rest.second]) != 0) continue;
    if (is_locked(rest.first) || is_locked(rest.second)) {
      forced_.push_back(is_locked(rest.first) ? rest.second : rest.first);
    } else {
      broken_.push_back({kNone, rest});
    }
  }
}

bool ChainState::try_move(Slot first, double break_cost, Cost most, Random& random, Stop& stop) {
  chain_.clear();
  locked_.clear();
  broken_.clear();
  forced_.assign(1, first);
  unsigned choices = 0;
  bool holds = true;
  while (holds && !(forced_.empty() && broken_.empty())) {
    if (forced_.empty()) {
      const Broken broken = broken_.back();
      broken_.pop_back();
      holds = mend(broken, break_cost, random);
      if (!forced_.empty() && !is_harmless_[forced_.back()])
        holds = ++choices <= tuning::kMostChoicesInAChain;
      continue;
    }
    const Slot slot = forced_.back();
    forced_.pop_back();
    if (is_true(slot)) continue;
    holds = !is_locked(slot) && chain_.size() < tuning::kLongestChain;
    if (holds) extend_chain(slot);
  }
  for (std::size_t link = 0; holds && link < chain_.size(); ++link) release_around(chain_[link]);
  const bool is_taken = holds && cost_ <= most;
  if (!is_taken) {
    for (const Slot slot : chain_) flip(negated(slot));
  }
  stop.spend(10 + std::exchange(steps_, 0) / 5);
  return is_taken;
}

/// Unless the clause holds by now, its cheapest literal is forced. False if all are locked.
bool ChainState::mend(Broken broken, double break_cost, Random& random) {
  candidates_.clear();
  if (broken.clause == kNone) {
    if (is_true(broken.rest.first) || is_true(broken.rest.second)) return true;
    candidates_.insert(candidates_.end(), {broken.rest.first, broken.rest.second});
  } else {
    if (true_counts_[broken.clause] > 0) return true;
    for (const Literal literal : table_[broken.clause]) candidates_.push_back(slot_of(literal));
  }
  steps_ += 20 + 4 * candidates_.size();
  std::erase_if(candidates_, [&](Slot slot) { return is_locked(slot); });
  if (candidates_.empty()) return false;
  random.shuffle(candidates_);
  candidates_.resize(std::min(candidates_.size(), tuning::kMostCandidatesToMend));
  forced_.push_back(candidates_.size() == 1 ? candidates_[0] : cheapest_candidate(break_cost));
  return true;
}

Slot ChainState::cheapest_candidate(double break_cost) {
  Slot best = candidates_[0];
  double least = HUGE_VAL;
  for (const Slot slot : candidates_) {
    const double price = price_of(slot, break_cost, least);
    if (price >= least) continue;
    least = price;
    best = slot;
  }
  return best;
}

/// What making the literal true is likely to cost, one step ahead. It gives up at `most`.
double ChainState::price_of(Slot slot, double break_cost, double most) {
  auto price =
      static_cast<double>(unit_costs_[slot]) - static_cast<double>(unit_costs_[negated(slot)]);
  const auto to_mend_by = [&](Slot other) {
    if (is_locked(other)) return HUGE_VAL;
    return static_cast<double>(unit_costs_[other]) + (is_harmless_[other] ? 0 : break_cost);
  };
  steps_ += 10 + long_clauses_with_[negated(slot)].size();
  for (const ClauseId id : long_clauses_with_[negated(slot)]) {
    if (true_counts_[id] == 1)
      price += table_.is_hard(id) ? break_cost : static_cast<double>(table_.weight(id));
  }
  const std::uint8_t* const is_true = is_true_.data();
  for (const auto [first, second] : short_clauses_.with(negated(slot))) {
    ++steps_;
    if ((is_true[first] | is_true[second]) != 0) continue;
    steps_ += 10;
    price += std::min(to_mend_by(first), to_mend_by(second));
    if (price >= most) break;
  }
  return price;
}

/// The literal has come true, so the costly ones that held its clauses alone may go.
void ChainState::release_around(Slot slot) {
  const std::uint8_t* const is_true = is_true_.data();
  const auto rests = short_clauses_.with(slot);
  steps_ += rests.size();
  for (const auto [first, second] : rests) {
    if (is_true[first] != is_true[second]) release(is_true[first] != 0 ? first : second);
  }
  for (const ClauseId id : long_clauses_with_[slot]) {
    if (true_counts_[id] != 2) continue;
    steps_ += table_[id].size();
    for (const Literal literal : table_[id]) {
      if (is_true[slot_of(literal)] != 0) release(slot_of(literal));
    }
  }
}

void ChainState::release(Slot costly) {
  steps_ += 2;
  if (unit_costs_[costly] == 0 || is_locked(costly)) return;
  const auto needs_it = [&](ShortClauses::Rest rest) {
    ++steps_;
    return !is_true(rest.first) && !is_true(rest.second);
  };
  if (std::ranges::any_of(short_clauses_.with(costly), needs_it) ||
      std::ranges::any_of(long_clauses_with_[costly],
                          [&](ClauseId id) { return true_counts_[id] == 1; }))
    return;
  chain_.push_back(negated(costly));
  locked_.insert(variable_in(costly));
  flip(negated(costly));
}

}  // namespace locis::detail
