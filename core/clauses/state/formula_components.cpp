#include "core/clauses/state/formula_components.hpp"

#include "core/forms/components.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {

FormulaComponents::FormulaComponents(const Formula& formula, Stop& stop)
    : formula_(formula), own_number_(formula.variable_count + 1, 0) {
  // The items are the clauses, hard ones first, and the rows are the variables.
  Lists<Variable> variables_of;
  variables_of.reserve(formula.hard.size() + formula.soft.size(), formula.literal_count());
  for (const Lists<Literal>* clauses : {&formula.hard, &formula.soft}) {
    for (std::uint32_t index = 0; index < clauses->size(); ++index) {
      stop.check();
      for (const Literal literal : (*clauses)[index]) variables_of.push(variable_of(literal));
      variables_of.close();
    }
  }
  const Components found =
      connected_components(transpose(variables_of, own_number_.size(), stop), variables_of, stop);
  variables_ = group<Variable>(found.count(), [&](const auto& emit) {
    for (Variable variable = 1; variable < own_number_.size(); ++variable) {
      if (found.of_row[variable] != kNone) emit(found.of_row[variable], variable);
    }
  });
  for (std::uint32_t component = 0; component < count(); ++component) {
    Variable number = 0;
    for (const Variable variable : variables_[component]) own_number_[variable] = ++number;
  }
  const auto by_component = [&](const Lists<Literal>& clauses) {
    return group<std::uint32_t>(count(), [&](const auto& emit) {
      for (std::uint32_t index = 0; index < clauses.size(); ++index) {
        stop.check();
        emit(found.of_row[variable_of(clauses[index][0])], index);
      }
    });
  };
  hard_ = by_component(formula.hard);
  soft_ = by_component(formula.soft);
}

Formula FormulaComponents::cut(std::uint32_t component, Stop& stop) const {
  const auto renumbered = [&](const Lists<Literal>& clauses, std::span<const std::uint32_t> own) {
    std::size_t literals = 0;
    for (const std::uint32_t index : own) literals += clauses[index].size();
    Lists<Literal> copies;
    copies.reserve(own.size(), literals);
    for (const std::uint32_t index : own) {
      stop.check(clauses[index].size());
      for (const Literal literal : clauses[index])
        copies.push(literal_of(own_number_[variable_of(literal)], literal > 0));
      copies.close();
    }
    return copies;
  };
  Formula part{static_cast<Variable>(variables_[component].size()),
               renumbered(formula_.hard, hard_[component]),
               renumbered(formula_.soft, soft_[component]),
               {}};
  for (const std::uint32_t index : soft_[component])
    part.weights.push_back(formula_.weights[index]);
  return part;
}

}  // namespace locis::detail
