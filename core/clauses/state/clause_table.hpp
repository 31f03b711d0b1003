#pragma once

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

using ClauseId = std::uint32_t;

/// A formula's clauses under one numbering, the hard ones first, and where each literal occurs.
class ClauseTable {
 public:
  /// Keeps a reference to the formula. Throws Stopped.
  ClauseTable(const Wcnf& formula, Stop& stop);

  const Wcnf& formula() const { return formula_; }
  Variable variable_count() const { return formula_.variable_count; }
  ClauseId size() const { return hard_count_ + formula_.soft.size(); }
  ClauseId hard_count() const { return hard_count_; }
  bool is_hard(ClauseId clause) const { return clause < hard_count_; }
  Clause operator[](ClauseId clause) const {
    return is_hard(clause) ? formula_.hard[clause] : formula_.soft[clause - hard_count_];
  }
  /// Of a soft clause.
  Cost weight(ClauseId clause) const { return formula_.weights[clause - hard_count_]; }
  /// In ascending order.
  std::span<const ClauseId> clauses_with(Literal literal) const {
    return occurrences_[slot_of(literal)];
  }
  /// Those that occur in a clause, in ascending order.
  std::vector<Variable> used_variables() const;

 private:
  const Wcnf& formula_;
  ClauseId hard_count_;
  Lists<ClauseId> occurrences_;
};

}  // namespace locis::detail
