// An assignment under single flips, with what each flip would gain: the state of every flip search.
//
// Each clause has a penalty, which a search may change at will; the true cost is kept beside them.
// A flip costs its variable's occurrences, plus the length of the clauses that it breaks or mends.
#pragma once

#include <array>
#include <vector>

#include "core/clauses/state/clause_table.hpp"
#include "core/forms/wcnf.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {

using Penalty = std::int64_t;

class FlipState {
 public:
  /// About the penalty of a soft clause of average weight, at the start.
  static constexpr Penalty kSoftUnit = 1 << 12;

  /// No clause may be empty or repeat a variable.
  FlipState(const ClauseTable& table, FormulaIncumbent& incumbent);

  /// Hard clauses start with the penalty 1. Forgets what was not published. Throws Stopped.
  void reset(Valuation assignment, Stop& stop);

  /// `gained(variable)` is told of each variable whose gain may have risen. Returns the work.
  template <class Gained>
  std::uint64_t flip(Variable variable, const Gained& gained);
  std::uint64_t flip(Variable variable) {
    return flip(variable, [](Variable) {});
  }
  template <class Gained>
  void add_penalty(ClauseId clause, Penalty change, const Gained& gained);

  /// Gives the incumbent the best assignment that was visited.
  void publish(Stop& stop);

  /// For assertions: whether the cost and the gains are what the assignment and the penalties give.
  bool agrees_with_recount() const;

  bool value(Variable variable) const { return values_[variable] != 0; }
  Cost cost() const { return cost_; }
  /// The least since `reset`; kInfiniteCost until the hard clauses were satisfied.
  Cost best_cost() const { return best_cost_; }
  /// The least cost here or in the incumbent.
  Cost cost_to_beat() const { return std::min(best_cost_, incumbent_.value()); }
  bool optimal() const { return cost_to_beat() <= incumbent_.bound(); }
  Penalty hard_gain(Variable variable) const { return variables_[variable].gain[kHard]; }
  Penalty soft_gain(Variable variable) const { return variables_[variable].gain[kSoft]; }
  /// The number of the variable's latest flip.
  std::uint64_t flipped_at(Variable variable) const { return variables_[variable].flipped_at; }
  std::uint64_t flips() const { return flips_; }
  const std::vector<ClauseId>& false_hard() const { return false_[kHard]; }
  const std::vector<ClauseId>& false_soft() const { return false_[kSoft]; }
  bool is_false(ClauseId clause) const { return clauses_[clause].true_count == 0; }
  Penalty penalty(ClauseId clause) const { return clauses_[clause].penalty; }
  /// Of a soft clause: in proportion to its weight, and at least 1.
  Penalty first_penalty(ClauseId clause) const {
    return 1 + static_cast<Penalty>(static_cast<double>(table_.weight(clause)) * scale_ - 0.5);
  }

 private:
  static constexpr std::size_t kHard = 0;
  static constexpr std::size_t kSoft = 1;
  struct ClauseState {
    std::uint32_t true_count = 0;
    /// The XOR of the true literals' variables; of a false clause, its place in `false_`.
    std::uint32_t witness = 0;
    Penalty penalty = 0;
  };
  struct VariableState {
    std::array<Penalty, 2> gain{};
    std::uint64_t flipped_at = 0;
  };

  std::size_t kind_of(ClauseId clause) const { return table_.is_hard(clause) ? kHard : kSoft; }
  void mark_false(ClauseId clause);
  void mark_true(ClauseId clause);
  void remember_best();

  const ClauseTable& table_;
  FormulaIncumbent& incumbent_;
  double scale_ = 1;
  Valuation values_;
  std::vector<ClauseState> clauses_;
  std::vector<VariableState> variables_;
  std::array<std::vector<ClauseId>, 2> false_;
  Cost cost_ = 0;
  std::uint64_t flips_ = 0;

  // `best_` follows `values_` through the variables flipped since, so that keeping it is cheap.
  Valuation best_;
  Cost best_cost_ = kInfiniteCost;
  std::vector<Variable> flipped_since_best_;
  std::uint64_t best_at_ = 0;
};

inline void FlipState::mark_false(ClauseId clause) {
  std::vector<ClauseId>& list = false_[kind_of(clause)];
  clauses_[clause].witness = static_cast<std::uint32_t>(list.size());
  list.push_back(clause);
  if (!table_.is_hard(clause)) cost_ += table_.weight(clause);
}

inline void FlipState::mark_true(ClauseId clause) {
  std::vector<ClauseId>& list = false_[kind_of(clause)];
  const std::uint32_t place = clauses_[clause].witness;
  list[place] = list.back();
  clauses_[list.back()].witness = place;
  list.pop_back();
  if (!table_.is_hard(clause)) cost_ -= table_.weight(clause);
}

template <class Gained>
std::uint64_t FlipState::flip(Variable variable, const Gained& gained) {
  values_[variable] ^= 1;
  const Literal now_true = literal_of(variable, value(variable));
  const VariableState before = variables_[variable];
  std::uint64_t work =
      8 + table_.clauses_with(now_true).size() + table_.clauses_with(-now_true).size();
  for (const ClauseId id : table_.clauses_with(now_true)) {
    ClauseState& clause = clauses_[id];
    if (++clause.true_count == 1) {
      mark_true(id);
      clause.witness = 0;
      work += 2 + table_[id].size();
      for (const Literal literal : table_[id]) {
        variables_[variable_of(literal)].gain[kind_of(id)] -= clause.penalty;
      }
    } else if (clause.true_count == 2) {
      variables_[clause.witness].gain[kind_of(id)] += clause.penalty;
      gained(clause.witness);
    }
    clause.witness ^= variable;
  }
  for (const ClauseId id : table_.clauses_with(-now_true)) {
    ClauseState& clause = clauses_[id];
    clause.witness ^= variable;
    if (--clause.true_count == 1) {
      variables_[clause.witness].gain[kind_of(id)] -= clause.penalty;
    } else if (clause.true_count == 0) {
      mark_false(id);
      work += 2 + table_[id].size();
      for (const Literal literal : table_[id]) {
        variables_[variable_of(literal)].gain[kind_of(id)] += clause.penalty;
        if (variable_of(literal) != variable) gained(variable_of(literal));
      }
    }
  }
  variables_[variable] = {{-before.gain[kHard], -before.gain[kSoft]}, ++flips_};
  gained(variable);
  if (before.flipped_at <= best_at_) flipped_since_best_.push_back(variable);
  if (cost_ < best_cost_ && false_hard().empty()) remember_best();
  return work;
}

template <class Gained>
void FlipState::add_penalty(ClauseId id, Penalty change, const Gained& gained) {
  ClauseState& clause = clauses_[id];
  clause.penalty += change;
  if (clause.true_count == 1) {
    variables_[clause.witness].gain[kind_of(id)] -= change;
    gained(clause.witness);
  } else if (clause.true_count == 0) {
    for (const Literal literal : table_[id]) {
      variables_[variable_of(literal)].gain[kind_of(id)] += change;
      gained(variable_of(literal));
    }
  }
}

}  // namespace locis::detail
