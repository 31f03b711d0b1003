#include "core/clauses/packing_handoff.hpp"

#include <algorithm>

#include "core/clauses/state/simplify.hpp"

namespace locis::detail {

bool PackingHandoff::applies_to(const Wcnf& formula) {
  return formula.total_weight() <= kMaxTotalWeight && is_covering(formula);
}

Packing packing_of(const Wcnf& formula, Stop& stop) {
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

Valuation assignment_where(const Wcnf& formula, ItemSpan items, bool they_hold) {
  const std::vector<Literal>& units = formula.soft.entries();
  Valuation assignment(formula.variable_count + 1, 0);
  for (const Literal unit : units) assignment[variable_of(unit)] = (unit > 0) != they_hold;
  for (const Item item : items) assignment[variable_of(units[item])] ^= 1;
  return assignment;
}

PackingHandoff::PackingHandoff(const Wcnf& formula, FormulaIncumbent& incumbent, const Run& run,
                               Stop& stop)
    : formula_(formula),
      incumbent_(incumbent),
      total_(formula.total_weight()),
      packing_(packing_of(formula, stop)),
      items_([this](ItemSpan chosen, Weight value, Weight bound) {
        hand_back(chosen, value, bound);
      }) {
  hand_back({}, 0, items_.bound());
  take_over_assignment();
  run_.emplace(packing_, items_, items_.solution(), InstanceKind::packing, run, stop);
}

bool PackingHandoff::take_turn(std::uint64_t work, Stop& stop) {
  if (take_over_assignment()) run_->adopt(items_.solution(), stop);
  items_.tighten_cutoff(static_cast<Weight>(total_ - incumbent_.cutoff()));
  items_.tighten(static_cast<Weight>(total_ - incumbent_.bound()));
  return run_->take_turn(work, stop);
}

/// True if the formula's incumbent was the better one.
bool PackingHandoff::take_over_assignment() {
  if (static_cast<Weight>(total_ - incumbent_.value()) <= items_.value()) return false;
  const Valuation assignment = incumbent_.solution();
  std::vector<Item> chosen;
  for (Item item = 0; item < packing_.item_count(); ++item) {
    if (holds(assignment, formula_.soft[item])) chosen.push_back(item);
  }
  items_.offer(chosen, packing_.weight_of(chosen));
  return true;
}

void PackingHandoff::hand_back(ItemSpan chosen, Weight value, Weight bound) {
  if (const Cost cost = total_ - static_cast<Cost>(value); cost < incumbent_.value()) {
    incumbent_.offer(assignment_where(formula_, chosen, true), cost);
  }
  incumbent_.tighten(total_ - std::min(total_, static_cast<Cost>(bound)));
}

}  // namespace locis::detail
