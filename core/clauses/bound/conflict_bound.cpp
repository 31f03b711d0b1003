#include "core/clauses/bound/conflict_bound.hpp"

#include <algorithm>

#include "core/run/tuning/clauses.hpp"

namespace locis::detail {
namespace {

// So two values add up to less than 0 just if one is false and neither is true.
constexpr std::int16_t kTrue = 2;
constexpr std::int16_t kFalse = -1;

bool contains(const std::vector<std::uint32_t>& list, std::uint32_t entry) {
  return std::ranges::find(list, entry) != list.end();
}

}  // namespace

ConflictBound::ConflictBound(std::uint32_t variable_count)
    : slot_count_(2 * variable_count),
      implications_(slot_count_),
      shortened_by_(slot_count_),
      value_(slot_count_, 0),
      reason_(slot_count_),
      place_(slot_count_),
      harmless_(slot_count_),
      wanted_(slot_count_, 0) {}

Weight ConflictBound::compute(Subformula& formula, Weight target) {
  formula_ = &formula;
  target_ = target;
  lightest_ = target;
  bound_ = formula.paid;
  work_ = slot_count_ + formula.literals.size();
  left_ = formula.units;
  for (Slot literal = 0; literal < slot_count_; ++literal) {
    implications_[literal].clear();
    shortened_by_[literal].clear();
  }
  for (std::uint32_t clause = 0; clause < formula.clauses.size(); ++clause) index_clause(clause);

  next_unit_ = 0;
  propagate_units();
  harmless_.clear();
  for (Slot literal = 0; literal < slot_count_ && bound_ < target_; literal += 2) {
    while (bound_ < target_ && work_ < tuning::kMostWorkPerNode && probe(literal))
      propagate_units();
  }
  while (!segments_.empty()) undo_segment();
  return bound_;
}

void ConflictBound::index_clause(std::uint32_t clause) {
  const Subformula::Entry& entry = formula_->clauses[clause];
  const Reason reason = slot_count_ + clause;
  const auto literals = formula_->literals_of(entry);
  left_.push_back(entry.weight);
  if (entry.weight == 0) return;
  lightest_ = std::min(lightest_, entry.weight);
  if (literals.size() == 2) {
    implications_[negated(literals[0])].push_back({literals[1], reason});
    implications_[negated(literals[1])].push_back({literals[0], reason});
  } else {
    for (std::size_t i = 0; i < literals.size(); ++i) {
      shortened_by_[negated(literals[i])].push_back(
          {literals[i == 0 ? 2 : 0], literals[i == 1 ? 2 : 1], reason});
    }
  }
}

void ConflictBound::unindex_clause(Reason reason) {
  const auto drop = [&](auto& list) {
    *std::ranges::find_if(list, [&](const auto& entry) { return entry.reason == reason; }) =
        list.back();
    list.pop_back();
  };
  const auto literals = literals_of(reason);
  for (const Slot literal : literals) {
    literals.size() == 2 ? drop(implications_[negated(literal)])
                         : drop(shortened_by_[negated(literal)]);
  }
}

std::span<const Slot> ConflictBound::literals_of(const Reason& reason) const {
  if (reason < slot_count_) return {&reason, 1};
  return formula_->literals_of(formula_->clauses[reason - slot_count_]);
}

Weight& ConflictBound::true_weight(Reason reason) {
  if (reason < slot_count_) return formula_->units[reason];
  return formula_->clauses[reason - slot_count_].weight;
}

/// This and the next two return a false clause, or kNone.
inline ConflictBound::Reason ConflictBound::set(Slot literal, Reason reason) {
  value_[literal] = kTrue;
  value_[negated(literal)] = kFalse;
  reason_[literal] = reason;
  place_[literal] = static_cast<std::uint32_t>(trail_.size());
  trail_.push_back(literal);
  return left_[negated(literal)] > 0 ? negated(literal) : kNone;
}

inline ConflictBound::Reason ConflictBound::visit_long(Reason clause) {
  Slot open = kNone;
  for (const Slot literal : formula_->literals_of(formula_->clauses[clause - slot_count_])) {
    if (value_[literal] == kFalse) continue;
    if (open != kNone || value_[literal] == kTrue) return kNone;
    open = literal;
  }
  return open == kNone ? clause : set(open, clause);
}

/// Binary clauses go first, since they make the smaller sets.
ConflictBound::Reason ConflictBound::assume(Slot literal, Reason reason) {
  std::size_t next_binary = trail_.size();
  std::size_t next_long = trail_.size();
  segments_.push_back({static_cast<std::uint32_t>(trail_.size()), literal});
  Reason conflict = set(literal, reason);
  while (conflict == kNone && next_long < trail_.size()) {
    if (next_binary < trail_.size()) {
      const std::vector<Implication>& implications = implications_[trail_[next_binary++]];
      work_ += 2 + implications.size();
      for (const auto [implied, clause] : implications) {
        if (value_[implied] == kTrue) continue;
        conflict = value_[implied] == kFalse ? clause : set(implied, clause);
        if (conflict != kNone) break;
      }
    } else {
      const std::vector<Shortened>& clauses = shortened_by_[trail_[next_long++]];
      work_ += clauses.size();
      for (const auto [first, second, clause] : clauses) {
        if (value_[first] + value_[second] >= 0) continue;
        conflict = visit_long(clause);
        if (conflict != kNone) break;
      }
    }
  }
  return conflict;
}

void ConflictBound::undo_segment() {
  const Segment segment = segments_.back();
  segments_.pop_back();
  if (reason_[segment.first] != kNone) next_unit_ = std::min(next_unit_, segment.first);
  for (std::size_t i = segment.start; i < trail_.size(); ++i)
    value_[trail_[i]] = value_[negated(trail_[i])] = 0;
  trail_.resize(segment.start);
}

void ConflictBound::propagate_units() {
  while (next_unit_ < slot_count_ && bound_ < target_ && work_ < tuning::kMostWorkPerNode) {
    const Slot unit = next_unit_++;
    if (left_[unit] == 0 || value_[unit] == kTrue) continue;
    const Reason conflict = assume(unit, unit);
    if (conflict == kNone) continue;
    explain(conflict);
    undo_segment();
    const Weight weight = least_weight(set_);
    resolve(weight);
    take(set_, weight);
    bound_ += weight;
  }
}

/// True if the formula's weights changed.
bool ConflictBound::probe(Slot literal) {
  if (value_[literal] != 0) return false;
  if (implications_[literal].size() > implications_[negated(literal)].size())
    literal = negated(literal);
  // If any one set reaches the target, a single failing value is of use.
  const bool tight = bound_ + lightest_ >= target_;
  if (!tight && harmless_.contains(negated(literal))) return false;
  if (!fails(literal)) return tight && fails(negated(literal)) && force(literal);
  if (force(negated(literal))) return true;
  first_set_.swap(set_);
  if (!fails(negated(literal))) return false;
  // A short refutation of the second value becomes a unit clause, and propagation does the rest.
  if (const Weight weight = least_weight(set_); resolve(weight)) {
    take(set_, weight);
    return true;
  }
  for (const Reason reason : first_set_) {
    if (!contains(set_, reason)) set_.push_back(reason);
  }
  const Weight weight = least_weight(set_);
  take(set_, weight);
  bound_ += weight;
  return true;
}

/// Explains the conflict, if the literal leads to one.
bool ConflictBound::fails(Slot literal) {
  if (harmless_.contains(literal)) return false;
  const Reason conflict = assume(literal, kNone);
  if (conflict != kNone) explain(conflict);
  for (std::size_t i = segments_.back().start; conflict == kNone && i < trail_.size(); ++i) {
    harmless_.insert(trail_[i]);
  }
  undo_segment();
  return conflict != kNone;
}

/// Makes the literal a hard unit, if the set that refutes its negation reaches the target.
bool ConflictBound::force(Slot literal) {
  if (bound_ + least_weight(set_) < target_) return false;
  add_unit(literal, target_);
  return true;
}

void ConflictBound::add_unit(Slot literal, Weight weight) {
  formula_->units[literal] += weight;
  left_[literal] += weight;
  next_unit_ = std::min(next_unit_, literal);
}

void ConflictBound::explain(Reason conflict) {
  set_.assign(1, conflict);
  pivots_.assign(1, kNone);
  int open = 0;
  const auto want = [&](const Reason& reason, Slot pivot) {
    for (const Slot literal : literals_of(reason)) {
      if (literal == pivot || wanted_[negated(literal)] != 0) continue;
      wanted_[negated(literal)] = 1;
      ++open;
    }
  };
  want(conflict, kNone);
  for (std::size_t i = trail_.size(); open > 0;) {
    const Slot literal = trail_[--i];
    if (wanted_[literal] == 0) continue;
    wanted_[literal] = 0;
    --open;
    if (reason_[literal] == kNone) continue;
    set_.push_back(reason_[literal]);
    pivots_.push_back(literal);
    want(reason_[literal], literal);
  }
  work_ += 20 + 10 * set_.size();
}

Weight ConflictBound::least_weight(const std::vector<Reason>& set) const {
  Weight least = left_[set[0]];
  for (const Reason reason : set) least = std::min(least, left_[reason]);
  return least;
}

/// Also takes back what was propagated through a clause that has no weight left.
void ConflictBound::take(const std::vector<Reason>& set, Weight weight) {
  std::size_t keep = trail_.size();
  for (const Reason reason : set) {
    left_[reason] -= weight;
    if (left_[reason] > 0) continue;
    if (reason >= slot_count_) unindex_clause(reason);
    for (const Slot literal : literals_of(reason)) {
      if (value_[literal] == kTrue && reason_[literal] == reason) {
        keep = std::min<std::size_t>(keep, place_[literal]);
      }
    }
  }
  if (keep == trail_.size()) return;
  while (trail_.size() > keep) undo_segment();
  next_unit_ = 0;  // a unit that was passed over as already true may be free again
}

/// Replaces `weight` of the explained set by its resolvent and what compensates for it, unless
/// that makes long clauses, or many.
bool ConflictBound::resolve(Weight weight) {
  new_literals_.clear();
  new_sizes_.clear();
  const auto conflict = literals_of(set_[0]);
  resolvent_.assign(conflict.begin(), conflict.end());
  for (std::size_t step = 1; step < set_.size(); ++step) {
    const Slot pivot = pivots_[step];
    const auto reason = literals_of(set_[step]);
    side_.assign(reason.begin(), reason.end());
    std::erase(side_, pivot);
    std::erase(resolvent_, negated(pivot));
    if (!compensate(pivot, side_, resolvent_) || !compensate(negated(pivot), resolvent_, side_)) {
      return false;
    }
    for (const Slot literal : side_) {
      if (!contains(resolvent_, literal)) resolvent_.push_back(literal);
    }
  }
  for (const Reason reason : set_) true_weight(reason) -= weight;
  if (resolvent_.empty()) {
    formula_->paid += weight;
  } else {
    add_unit(resolvent_[0], weight);
  }
  auto from = new_literals_.begin();
  for (const std::uint32_t size : new_sizes_) {
    formula_->literals.insert(formula_->literals.end(), from, from + size);
    from += size;
    formula_->close_clause(size, weight);
    index_clause(static_cast<std::uint32_t>(formula_->clauses.size() - 1));
  }
  return true;
}

/// Notes the clauses for "pivot, or one of `own`, or none of `other`".
bool ConflictBound::compensate(Slot pivot, const std::vector<Slot>& own,
                               const std::vector<Slot>& other) {
  for (std::size_t last = 0; last < other.size(); ++last) {
    if (contains(own, other[last])) continue;
    const std::size_t start = new_literals_.size();
    new_literals_.push_back(pivot);
    new_literals_.insert(new_literals_.end(), own.begin(), own.end());
    for (std::size_t i = 0; i < last; ++i) {
      if (!contains(own, other[i])) new_literals_.push_back(other[i]);
    }
    new_literals_.push_back(negated(other[last]));
    new_sizes_.push_back(static_cast<std::uint32_t>(new_literals_.size() - start));
    if (new_sizes_.back() > tuning::kLongestNewClause) return false;
  }
  return std::ranges::count(new_sizes_, tuning::kLongestNewClause) <= tuning::kMostNewLongClauses;
}

}  // namespace locis::detail
