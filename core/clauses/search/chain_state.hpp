// An assignment that satisfies the hard clauses, under moves that keep it so.
//
// A move flips one variable, and then one in each clause that this breaks, as an ejection chain
// does (Glover 1996). So an exam changes its slot together with its counters and the exams that it
// displaces. It costs the occurrences of what it flips or compares, and never the whole formula.
#pragma once

#include <vector>

#include "core/clauses/state/clause_table.hpp"
#include "core/clauses/state/short_clauses.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

class ChainState {
 public:
  /// For a simplified formula. Throws Stopped.
  ChainState(const ClauseTable& table, const ShortClauses& short_clauses, Stop& stop);

  /// From one that satisfies the hard clauses. Throws Stopped.
  void reset(const Valuation& assignment, Stop& stop);
  Valuation assignment() const;
  Cost cost() const { return cost_; }
  bool is_true(Slot slot) const { return is_true_[slot] != 0; }

  /// Makes a false literal true, mends what that breaks, and then drops the costs that nothing
  /// needs any more. In choosing how to mend, a further broken clause counts as `break_cost`. If
  /// the chain fails or ends above `most`, it changes nothing and returns false.
  bool try_move(Slot first, double break_cost, Cost most, Random& random, Stop& stop);

 private:
  /// A hard clause that was false when it was noted: a long one, or the rest of a short one.
  struct Broken {
    ClauseId clause;
    ShortClauses::Rest rest;
  };

  bool is_locked(Slot slot) const {
    return slot == kFalseSlot || locked_.contains(variable_in(slot));
  }
  void flip(Slot slot);
  void extend_chain(Slot slot);
  bool mend(Broken broken, double break_cost, Random& random);
  Slot cheapest_candidate(double break_cost);
  double price_of(Slot slot, double break_cost, double most);
  void release_around(Slot slot);
  void release(Slot costly);

  const ClauseTable& table_;
  const ShortClauses& short_clauses_;
  Lists<ClauseId>
      long_clauses_with_;          // hard ones of more than three literals, soft of more than one
  std::vector<Cost> unit_costs_;   // of each literal's being true
  std::vector<bool> is_harmless_;  // its negation is in no hard clause

  std::vector<std::uint8_t> is_true_;
  std::vector<std::uint32_t> true_counts_;  // of the long clauses
  Cost cost_ = 0;

  std::vector<Slot> chain_;
  Marks locked_;
  std::vector<Slot> forced_;
  std::vector<Broken> broken_;
  std::vector<Slot> candidates_;
  std::uint64_t steps_ = 0;
};

}  // namespace locis::detail
