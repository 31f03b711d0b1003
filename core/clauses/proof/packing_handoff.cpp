#include "core/clauses/proof/packing_handoff.hpp"

#include <algorithm>

#include "core/clauses/simplify.hpp"
#include "core/packing/solve_packing.hpp"

namespace locis::detail {

bool PackingHandoff::applies_to(const Formula& formula) {
  return formula.total_weight() <= kMaxTotalWeight && is_covering(formula);
}

Packing packing_of(const Formula& formula, Stop& stop) {
  Packing packing;
  packing.weights.assign(formula.weights.begin(), formula.weights.end());
  std::vector<Item> item_of(formula.variable_count + 1);
  for (Item item = 0; item < packing.item_count(); ++item) {
    item_of[variable_of(formula.soft[item][0])] = item;
  }
  std::vector<Item> row;
  for (std::uint32_t clause = 0; clause < formula.hard.size(); ++clause) {
    stop.check(2 * formula.hard[clause].size());
    row.clear();
    for (const Literal literal : formula.hard[clause]) row.push_back(item_of[variable_of(literal)]);
    packing.add_row(row, static_cast<std::uint32_t>(row.size() - 1));
  }
  return packing;
}

bool PackingHandoff::take_turn(std::uint64_t work, Stop& stop) {
  const Cost total = formula_.total_weight();
  const std::vector<Literal>& units = formula_.soft.entries();
  Valuation assignment;
  Best best;
  best.bound = static_cast<Weight>(total - incumbent_.bound());
  best.value = static_cast<Weight>(total - incumbent_.copy_to(assignment));
  for (Item item = 0; item < units.size(); ++item) {
    if (holds(assignment, units[item])) best.chosen.push_back(item);
  }
  last_work_ = 3 * std::max(work, last_work_);
  try {
    Stop turn = stop.slice(last_work_);
    solve_packing(packing_, best, Run{turn, seed_++});
  } catch (const Stopped&) {
    // `best` holds what was found.
  }
  for (const Literal unit : units) assignment[variable_of(unit)] = unit < 0;
  for (const Item item : best.chosen) assignment[variable_of(units[item])] = units[item] > 0;
  incumbent_.offer(assignment, total - static_cast<Cost>(best.value));
  incumbent_.raise_bound(total - static_cast<Cost>(best.bound));
  return true;
}

}  // namespace locis::detail
