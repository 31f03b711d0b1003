// A lower bound from disjoint sets of clauses that cannot all hold, found by unit propagation and
// failed literals, as in MaxSatz (Li, Manyà and Planes 2007).
//
// A set with a short refutation is replaced by max-resolution (Bonet, Levy and Manyà 2007), which
// keeps every assignment's cost, so the nodes below inherit its weight. Any other set is only left
// out for the rest of the call. A call takes about one propagation for each set and each variable.
#pragma once

#include <vector>

#include "core/clauses/bound/subformula.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {

class ConflictBound {
 public:
  explicit ConflictBound(std::uint32_t variable_count);

  /// Rewrites the formula, and returns a bound on its cost. It stops once that reaches `target`.
  Weight compute(Subformula& formula, Weight target);
  /// After a bound below the target: whether the literal holds in every assignment below it.
  bool is_forced(Slot literal) const { return bound_ + left_[literal] >= target_; }
  /// Of the last call.
  std::uint64_t work() const { return work_; }

 private:
  /// A unit clause is named by its literal, and longer clause i by `slot_count_` + i.
  using Reason = std::uint32_t;
  struct Implication {
    Slot implied;
    Reason reason;
  };
  /// A long clause, with two of its other literals to rule out most visits.
  struct Shortened {
    Slot first;
    Slot second;
    Reason reason;
  };
  /// A unit or probed literal, and all that follows from it on the trail.
  struct Segment {
    std::uint32_t start;
    Slot first;
  };

  void index_clause(std::uint32_t clause);
  void unindex_clause(Reason reason);
  std::span<const Slot> literals_of(const Reason& reason) const;
  Weight& true_weight(Reason reason);

  Reason set(Slot literal, Reason reason);
  Reason visit_long(Reason clause);
  Reason assume(Slot literal, Reason reason);
  void undo_segment();
  void propagate_units();
  bool probe(Slot literal);
  bool fails(Slot literal);
  bool force(Slot literal);
  void add_unit(Slot literal, Weight weight);

  void explain(Reason conflict);
  Weight least_weight(const std::vector<Reason>& set) const;
  void take(const std::vector<Reason>& set, Weight weight);
  bool resolve(Weight weight);
  bool compensate(Slot pivot, const std::vector<Slot>& own, const std::vector<Slot>& other);

  std::uint32_t slot_count_;
  Subformula* formula_ = nullptr;
  Weight target_ = 0;
  Weight bound_ = 0;
  std::uint64_t work_ = 0;
  Weight lightest_ = 0;

  std::vector<Weight> left_;  // of each Reason: the weight that no set has taken
  std::vector<std::vector<Implication>> implications_;
  std::vector<std::vector<Shortened>> shortened_by_;  // long clauses with the literal's negation
  std::vector<std::int16_t> value_;
  std::vector<Reason> reason_;
  std::vector<std::uint32_t> place_;  // on the trail
  std::vector<Slot> trail_;
  std::vector<Segment> segments_;
  Slot next_unit_ = 0;
  Marks harmless_;  // literals that a probe implied without a conflict

  std::vector<Reason> set_;   // the conflict, and then reasons from the last to the first
  std::vector<Slot> pivots_;  // the literal that each of those reasons implied
  std::vector<Reason> first_set_;
  std::vector<std::int16_t> wanted_;
  std::vector<Slot> resolvent_;
  std::vector<Slot> side_;
  std::vector<Slot> new_literals_;
  std::vector<std::uint32_t> new_sizes_;
};

}  // namespace locis::detail
