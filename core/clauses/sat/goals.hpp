#pragma once

#include <vector>

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

/// An assignment pays `weight` unless `literal` is true.
struct Goal {
  Literal literal = 0;
  Cost weight = 0;
};

/// The formula's own variables, and a selector for each soft clause that is no unit.
inline Variable variables_with_selectors(const Wcnf& formula) {
  Variable count = formula.variable_count;
  for (std::uint32_t index = 0; index < formula.soft.size(); ++index)
    count += formula.soft[index].size() > 1 ? 1 : 0;
  return count;
}

/// A goal for each soft clause, none of which is empty. `add_hard` gets the clauses by which a
/// selector implies its soft clause. Throws Stopped.
template <class AddHard>
std::vector<Goal> goals_of(const Wcnf& formula, const AddHard& add_hard, Stop& stop) {
  std::vector<Goal> goals;
  auto selector = static_cast<Literal>(formula.variable_count);
  std::vector<Literal> relaxed;
  for (std::uint32_t index = 0; index < formula.soft.size(); ++index) {
    const Clause clause = formula.soft[index];
    stop.check(10 * clause.size());
    goals.push_back({clause.size() == 1 ? clause[0] : ++selector, formula.weights[index]});
    if (clause.size() == 1) continue;
    relaxed.assign(clause.begin(), clause.end());
    relaxed.push_back(-selector);
    add_hard(Clause(relaxed));
  }
  return goals;
}

}  // namespace locis::detail
