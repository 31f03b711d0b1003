#include "core/clauses/sat/cdcl.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/run/tuning/clauses.hpp"

namespace locis::detail {
namespace {

using ReasonKind = Trail::Reason::Kind;

/// 1, 1, 2, 1, 1, 2, 4, ... (Luby, Sinclair and Zuckerman 1993), by Knuth's reluctant doubling.
class LubySequence {
 public:
  std::uint64_t next() {
    const std::uint64_t term = term_;
    const bool ends_a_run = (run_ & (~run_ + 1)) == term_;
    run_ += ends_a_run ? 1 : 0;
    term_ = ends_a_run ? 1 : 2 * term_;
    return term;
  }

 private:
  std::uint64_t run_ = 1;
  std::uint64_t term_ = 1;
};

}  // namespace

Cdcl::Cdcl(const Wcnf& formula, const ShortClauses& short_clauses, Stop& stop)
    : trail_(formula, short_clauses, stop),
      queue_(trail_.variable_count()),
      preferred_(trail_.variable_count() + 1),
      most_learnt_(tuning::kFirstLearntClauses),
      model_(formula.variable_count + 1, 0),
      seen_(preferred_.size()),
      needed_(preferred_.size()) {
  for (Variable variable = 1; variable < preferred_.size(); ++variable)
    prefer(literal_of(variable, false));
  for (const Goal& goal : goals()) prefer(goal.literal);
  for (std::uint32_t index = 0; index < formula.hard.size(); ++index) {
    const Clause clause = formula.hard[index];
    if (clause.size() < 2) new_facts_.push_back(clause.empty() ? kFalseSlot : slot_of(clause[0]));
  }
  propagate_facts(stop);
}

Literal Cdcl::limit_cost(Cost most) {
  trail_.lower_limit(most);
  return literal_in(trail_.within_limit());
}

void Cdcl::reset_decision_order(Stop& stop) {
  stop.spend(trail_.variable_count() / 2);
  queue_.sort_by_number();
}

void Cdcl::undo_to(std::size_t size, Stop& stop) {
  stop.spend(trail_.literals().size() - size);
  trail_.undo_to(size, [&](Slot slot) {
    queue_.release(variable_in(slot));
    if (saves_phases) preferred_[variable_in(slot)] = slot;
  });
}

void Cdcl::backtrack(std::uint32_t level, Stop& stop) {
  if (level < trail_.level) undo_to(decided_at_[level - kAssumed], stop);
  decided_at_.resize(level - kAssumed);
  trail_.level = level;
}

void Cdcl::propagate_facts(Stop& stop) {
  trail_.level = 0;
  for (const Slot fact : std::exchange(new_facts_, {})) {
    is_refuted_ = is_refuted_ || trail_.is_false(fact);
    if (trail_.is_free(fact)) trail_.set(fact, {});
  }
  is_refuted_ = is_refuted_ || trail_.propagate(stop);
  facts_end_ = trail_.literals().size();
  trail_.level = kAssumed;
}

bool Cdcl::assume(Literal literal, Stop& stop) {
  stop.check(4);
  const Slot slot = slot_of(literal);
  core_.clear();
  if (is_refuted_) return false;
  if (trail_.is_false(slot)) {
    if (!keeps_cores) return false;
    find_core({&slot, 1}, stop);
    core_.push_back(literal);
    return false;
  }
  const auto before = static_cast<std::uint32_t>(trail_.literals().size());
  if (trail_.is_free(slot)) {
    trail_.set(slot, {});
    if (const auto broken = trail_.propagate(stop)) {
      if (keeps_cores) find_core(trail_.literals_of(*broken, kFalseSlot), stop);
      undo_to(before, stop);
      return false;
    }
  }
  assumed_at_.push_back(before);
  return true;
}

void Cdcl::retract_to(std::size_t count, Stop& stop) {
  if (count < assumed_at_.size()) undo_to(assumed_at_[count], stop);
  assumed_at_.resize(count);
  if (count > 0) return;
  undo_to(facts_end_, stop);
  if (!new_facts_.empty()) propagate_facts(stop);
}

/// Follows the reasons of some false literals back to the assumptions.
void Cdcl::find_core(std::span<const Slot> broken, Stop& stop) {
  core_.clear();
  seen_.clear();
  visited_.clear();
  const auto visit = [&](std::span<const Slot> literals) {
    stop.spend(2 + literals.size());
    for (const Slot slot : literals) {
      if (trail_.assignment_of(slot).level > 0 && seen_.insert(variable_in(slot)))
        visited_.push_back(negated(slot));
    }
  };
  visit(broken);
  while (!visited_.empty()) {
    const Slot slot = visited_.back();
    visited_.pop_back();
    const Trail::Reason reason = trail_.assignment_of(slot).reason;
    if (reason.kind == ReasonKind::none) {
      core_.push_back(literal_in(slot));
    } else {
      visit(trail_.literals_of(reason, slot));
    }
  }
}

SatAnswer Cdcl::solve(std::uint64_t most_conflicts, Stop& stop) {
  core_.clear();
  LubySequence restarts;
  std::uint64_t restart_at = tuning::kConflictsBetweenRestarts * restarts.next();
  for (std::uint64_t conflicts = 0; !is_refuted_;) {
    stop.check(2);
    if (const auto broken = trail_.propagate(stop)) {
      const std::uint32_t level = highest_level(trail_.literals_of(*broken, kFalseSlot));
      if (level <= kAssumed) {
        find_core(trail_.literals_of(*broken, kFalseSlot), stop);
        break;
      }
      backtrack(level, stop);
      analyse(*broken, stop);
      learn(stop);
      ++conflicts;
      if (conflicts >= std::min(restart_at, most_conflicts)) backtrack(kAssumed, stop);
      if (conflicts >= restart_at)
        restart_at += tuning::kConflictsBetweenRestarts * restarts.next();
    } else if (conflicts >= most_conflicts && conflicts > 0) {
      return SatAnswer::unknown;
    } else if (!decide()) {
      for (Variable variable = 1; variable < model_.size(); ++variable)
        model_[variable] = trail_.is_true(2 * variable) ? 1 : 0;
      backtrack(kAssumed, stop);
      return SatAnswer::satisfiable;
    }
  }
  is_refuted_ = core_.empty();
  backtrack(kAssumed, stop);
  std::uint32_t latest = 0;
  for (const Literal literal : core_)
    latest = std::max(latest, trail_.assignment_of(slot_of(literal)).position);
  const auto after = std::ranges::upper_bound(assumed_at_, latest) - assumed_at_.begin();
  retract_to(after > 0 ? after - 1 : 0, stop);
  return SatAnswer::unsatisfiable;
}

bool Cdcl::decide() {
  const Variable variable =
      queue_.first_free([&](Variable one) { return trail_.is_free(2 * one); });
  if (variable == 0) return false;
  decided_at_.push_back(static_cast<std::uint32_t>(trail_.literals().size()));
  ++trail_.level;
  trail_.set(preferred_[variable], {});
  return true;
}

std::uint32_t Cdcl::highest_level(std::span<const Slot> literals) const {
  std::uint32_t highest = 0;
  for (const Slot slot : literals) highest = std::max(highest, trail_.assignment_of(slot).level);
  return highest;
}

/// Resolves until one literal of the present level is left, which comes first in `learnt_`.
void Cdcl::analyse(Trail::Reason broken, Stop& stop) {
  seen_.clear();
  visited_.clear();
  learnt_.assign(1, kFalseSlot);
  std::size_t position = trail_.literals().size();
  Slot resolved = kFalseSlot;
  for (unsigned open = 0;; broken = trail_.assignment_of(resolved).reason) {
    const auto literals = trail_.literals_of(broken, resolved);
    stop.spend(4 + literals.size());
    for (const Slot slot : literals) {
      const std::uint32_t level = trail_.assignment_of(slot).level;
      if (level == 0 || !seen_.insert(variable_in(slot))) continue;
      visited_.push_back(slot);
      if (level < trail_.level) learnt_.push_back(slot);
      open += level == trail_.level ? 1 : 0;
    }
    do {
      resolved = trail_.literals()[--position];
    } while (!seen_.contains(variable_in(resolved)));
    if (--open == 0) break;
  }
  learnt_[0] = negated(resolved);
  needed_.clear();
  stop.spend(12 * learnt_.size() + 10 * visited_.size());
  learnt_.erase(std::remove_if(learnt_.begin() + 1, learnt_.end(),
                               [&](Slot slot) { return is_redundant(slot, 0); }),
                learnt_.end());
  std::ranges::sort(visited_, {}, [&](Slot slot) { return queue_.rank(variable_in(slot)); });
  for (const Slot slot : visited_) queue_.promote(variable_in(slot));
}

/// Whether the other literals of the learnt clause imply that this one is false (Sörensson and
/// Biere 2009).
bool Cdcl::is_redundant(Slot slot, unsigned depth) {
  const Variable variable = variable_in(slot);
  const Trail::Assignment& assignment = trail_.assignment_of(slot);
  if (assignment.level == 0 || (depth > 0 && seen_.contains(variable))) return true;
  if (needed_.contains(variable) || depth > tuning::kDeepestRedundancy) return false;
  const Trail::Reason reason = assignment.reason;
  const std::array pair{reason.first, reason.second};
  const auto follows = [&](Slot other) { return is_redundant(other, depth + 1); };
  const bool is_implied = reason.kind == ReasonKind::literals
                              ? std::ranges::all_of(pair, follows)
                              : reason.kind == ReasonKind::clause &&
                                    std::ranges::all_of(trail_.literals_of(reason, slot), follows);
  (is_implied ? seen_ : needed_).insert(variable);
  return is_implied;
}

void Cdcl::learn(Stop& stop) {
  const auto level_of = [&](Slot slot) { return trail_.assignment_of(slot).level; };
  const auto position_of = [&](Slot slot) { return trail_.assignment_of(slot).position; };
  needed_.clear();
  std::uint32_t glue = 0;
  // A level is known by its decision.
  for (const Slot slot : learnt_) {
    if (level_of(slot) == kAssumed) continue;
    const Slot decision = trail_.literals()[decided_at_[level_of(slot) - kAssumed - 1]];
    glue += needed_.insert(variable_in(decision)) ? 1 : 0;
  }
  if (learnt_.size() == 1) {
    new_facts_.push_back(learnt_[0]);
  } else {
    std::swap(learnt_[1],
              *std::ranges::max_element(std::span(learnt_).subspan(1), {}, position_of));
  }
  backtrack(learnt_.size() == 1 ? kAssumed : level_of(learnt_[1]), stop);
  if (trail_.learnt_count() >= most_learnt_) {
    trail_.forget(stop);
    most_learnt_ = std::max(most_learnt_, trail_.learnt_count()) + tuning::kMoreLearntClauses;
  }
  trail_.learn(learnt_, glue);
}

}  // namespace locis::detail
