// A partial assignment under unit propagation, with the reason for each value: the lower half of
// the Cdcl solver.
//
// Short hard clauses are shared. All others have two watched literals (Moskewicz, Madigan, Zhao,
// Zhang and Malik 2001). A limit on the cost propagates like a clause.
#pragma once

#include <optional>
#include <vector>

#include "core/clauses/sat/goals.hpp"
#include "core/clauses/state/short_clauses.hpp"

namespace locis::detail {

class Trail {
 public:
  /// Why a literal is true, or which constraint is broken.
  struct Reason {
    enum class Kind : std::uint8_t { none, literals, clause, cost };
    Kind kind = Kind::none;
    /// The two false literals, or a clause's place.
    std::uint32_t first = 0;
    std::uint32_t second = 0;
  };
  struct Assignment {
    Reason reason;
    std::uint32_t level = 0;
    std::uint32_t position = 0;
  };

  /// It holds the clauses of more than one literal. Throws Stopped.
  Trail(const Wcnf& formula, const ShortClauses& short_clauses, Stop& stop);

  /// With the selectors, and that of `within_limit`.
  Variable variable_count() const { return static_cast<Variable>(assignments_.size() - 1); }
  const std::vector<Goal>& goals() const { return goals_; }

  bool is_true(Slot slot) const { return values_[slot] == kTrue; }
  bool is_false(Slot slot) const { return values_[slot] == kFalse; }
  bool is_free(Slot slot) const { return values_[slot] == kFree; }
  const Assignment& assignment_of(Slot slot) const { return assignments_[variable_in(slot)]; }
  /// The true literals, in the order in which they were set.
  std::span<const Slot> literals() const { return literals_; }

  /// Of the literals that are set from now on.
  std::uint32_t level = 0;

  void set(Slot slot, Reason reason) {
    values_[slot] = kTrue;
    values_[negated(slot)] = kFalse;
    assignments_[variable_in(slot)] = {reason, level, static_cast<std::uint32_t>(literals_.size())};
    literals_.push_back(slot);
  }
  /// `released(slot)` is told of each literal that is no longer true.
  template <class Released>
  void undo_to(std::size_t size, const Released& released);

  /// Returns the constraint that is broken, if any. It counts work, but never stops.
  std::optional<Reason> propagate(Stop& stop);

  /// The false literals that forced `implied`, or, with kFalseSlot, those of a broken constraint.
  /// Valid until the next call.
  std::span<const Slot> literals_of(Reason reason, Slot implied);

  /// While this literal is true, an assignment may cost no more than the limit.
  Slot within_limit() const { return 2 * variable_count(); }
  /// Only while that literal is free or false.
  void lower_limit(Cost most) { most_cost_ = std::min(most_cost_, most); }

  /// Adds a clause that the others imply, and sets its first literal. The rest are false, and the
  /// second is the latest of them. `glue` is the number of their levels.
  void learn(std::span<const Slot> clause, std::uint32_t glue);
  std::size_t learnt_count() const { return learnt_count_; }
  /// Forgets half of the learnt clauses: those of high glue that are no reason for a literal.
  void forget(Stop& stop);

 private:
  // So that the sum of two values is 0 if both are false, and 1 if just the other one is free.
  static constexpr std::uint8_t kFalse = 0;
  static constexpr std::uint8_t kFree = 1;
  static constexpr std::uint8_t kTrue = 2;

  /// A clause in `arena_` is its length, its glue and its literals.
  using ClausePlace = std::uint32_t;
  static constexpr std::uint32_t kHeader = 2;
  struct Watch {
    /// Another of the clause's literals; while it is true, the clause need not be read.
    Slot blocker;
    ClausePlace clause;
  };

  std::span<Slot> clause_at(ClausePlace place) { return {&arena_[place + kHeader], arena_[place]}; }
  ClausePlace add(std::span<const Slot> clause, std::uint32_t glue);
  void watch(ClausePlace place);
  std::optional<Reason> propagate_short(Slot falsified);
  std::optional<Reason> propagate_watched(Slot falsified);
  std::optional<Reason> propagate_cost();

  const ShortClauses& short_clauses_;
  std::vector<Goal> goals_;
  std::vector<std::uint8_t> values_;
  std::vector<Assignment> assignments_;
  std::vector<Slot> literals_;
  std::size_t propagated_ = 0;

  std::vector<std::uint32_t> arena_;
  ClausePlace first_learnt_ = 0;
  std::size_t learnt_count_ = 0;
  std::vector<std::vector<Watch>> watches_;

  std::vector<Cost> weights_;  // of each literal that is a goal
  std::vector<Slot> heaviest_goals_;
  std::vector<Slot> false_goals_;  // of the literals that are propagated
  Cost cost_ = 0;
  Cost most_cost_ = kInfiniteCost;
  Cost checked_cost_ = kInfiniteCost;  // at which the limit has nothing more to imply

  std::vector<Slot> explanation_;
  std::uint64_t steps_ = 0;
};

template <class Released>
void Trail::undo_to(std::size_t size, const Released& released) {
  if (size >= literals_.size()) return;
  for (; !false_goals_.empty() && assignment_of(false_goals_.back()).position >= size;
       false_goals_.pop_back()) {
    cost_ -= weights_[false_goals_.back()];
  }
  for (const Slot slot : std::span(literals_).subspan(size)) {
    values_[slot] = values_[negated(slot)] = kFree;
    released(slot);
  }
  literals_.resize(size);
  propagated_ = std::min(propagated_, size);
  checked_cost_ = kInfiniteCost;
}

}  // namespace locis::detail
