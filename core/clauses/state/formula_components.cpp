#include "core/clauses/state/formula_components.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <boost/property_map/property_map.hpp>

#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

/// For each variable, another that stands for its component; kNone if it is in no clause. Unlike
/// `connected_components`, it needs no copy of the formula and no list of occurrences.
std::vector<Variable> representatives(const Wcnf& formula, Stop& stop) {
  std::vector<Variable> parents = all_below(formula.variable_count + 1);
  std::vector<std::uint8_t> ranks(parents.size(), 0);
  const boost::typed_identity_property_map<Variable> place;
  boost::disjoint_sets sets(boost::make_iterator_property_map(ranks.begin(), place),
                            boost::make_iterator_property_map(parents.begin(), place));
  std::vector<bool> is_used(parents.size(), false);
  for (const Lists<Literal>* clauses : {&formula.hard, &formula.soft}) {
    for (std::uint32_t index = 0; index < clauses->size(); ++index) {
      const Clause clause = (*clauses)[index];
      stop.check(2 * clause.size());
      is_used[variable_of(clause[0])] = true;
      for (const Literal literal : clause.subspan(1)) {
        is_used[variable_of(literal)] = true;
        sets.union_set(variable_of(clause[0]), variable_of(literal));
      }
    }
  }
  std::vector<Variable> roots(parents.size(), kNone);
  for (Variable variable = 1; variable < roots.size(); ++variable) {
    stop.check();
    if (is_used[variable]) roots[variable] = sets.find_set(variable);
  }
  return roots;
}

}  // namespace

FormulaComponents::FormulaComponents(const Wcnf& formula, Stop& stop)
    : formula_(formula), own_number_(formula.variable_count + 1, 0) {
  std::vector<std::uint32_t> component_of = representatives(formula, stop);
  std::vector<std::uint32_t> component_of_root(component_of.size(), kNone);
  std::uint32_t found = 0;
  for (std::uint32_t& component : component_of) {
    if (component == kNone) continue;
    if (component_of_root[component] == kNone) component_of_root[component] = found++;
    component = component_of_root[component];
  }
  variables_ = group<Variable>(found, [&](const auto& emit) {
    for (Variable variable = 1; variable < own_number_.size(); ++variable) {
      if (component_of[variable] != kNone) emit(component_of[variable], variable);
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
        emit(component_of[variable_of(clauses[index][0])], index);
      }
    });
  };
  hard_ = by_component(formula.hard);
  soft_ = by_component(formula.soft);
}

Wcnf FormulaComponents::cut(std::uint32_t component, Stop& stop) const {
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
  Wcnf part{static_cast<Variable>(variables_[component].size()),
            renumbered(formula_.hard, hard_[component]),
            renumbered(formula_.soft, soft_[component]),
            {}};
  for (const std::uint32_t index : soft_[component])
    part.weights.push_back(formula_.weights[index]);
  return part;
}

}  // namespace locis::detail
