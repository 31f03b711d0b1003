// What presolve took out of a formula, from which an assignment of the rest becomes one of the
// whole (Järvisalo, Heule and Biere 2012).
#pragma once

#include "core/forms/wcnf.hpp"

namespace locis::detail {

class UndoStack {
 public:
  /// Unless the clause holds when its turn comes, the witness is made true.
  void push(Literal witness, Clause clause = {}) {
    for (const Literal literal : clause) entries_.push(literal);
    entries_.push(witness);
    entries_.close();
  }

  /// Goes from the latest entry to the first.
  void extend(Valuation& assignment) const {
    for (std::uint32_t index = entries_.size(); index-- > 0;) {
      const Clause entry = entries_[index];
      if (!holds(assignment, entry)) assignment[variable_of(entry.back())] = entry.back() > 0;
    }
  }

 private:
  Lists<Literal> entries_;
};

}  // namespace locis::detail
