#include "core/clauses/state/clause_table.hpp"

#include "core/support/lists.hpp"

namespace locis::detail {

ClauseTable::ClauseTable(const Wcnf& formula, Stop& stop)
    : formula_(formula), hard_count_(formula.hard.size()) {
  occurrences_ = group<ClauseId>(formula.slot_count(), [&](const auto& emit) {
    for (ClauseId clause = 0; clause < size(); ++clause) {
      stop.check((*this)[clause].size());
      for (const Literal literal : (*this)[clause]) emit(slot_of(literal), clause);
    }
  });
}

std::vector<Variable> ClauseTable::used_variables() const {
  std::vector<Variable> used;
  for (Variable variable = 1; variable <= variable_count(); ++variable) {
    const Literal literal = literal_of(variable, true);
    if (!clauses_with(literal).empty() || !clauses_with(-literal).empty()) used.push_back(variable);
  }
  return used;
}

}  // namespace locis::detail
