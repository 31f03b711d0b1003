#include "core/clauses/state/simplify.hpp"

#include <algorithm>
#include <bit>
#include <optional>

#include "core/clauses/state/propagator.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

/// Adds soft clauses to a formula, with one entry for each set of literals.
class SoftMerger {
 public:
  SoftMerger(Wcnf& formula, std::size_t most_clauses)
      : formula_(formula), buckets_(std::bit_ceil(2 * most_clauses + 1), kNone) {}

  void add(std::vector<Literal>& clause, Cost weight) {
    std::ranges::sort(clause);
    std::uint64_t hash = 0;
    for (const Literal literal : clause) hash = mix(hash + slot_of(literal));
    for (;; ++hash) {
      std::uint32_t& known = buckets_[hash & (buckets_.size() - 1)];
      if (known == kNone) {
        known = formula_.soft.size();
        formula_.add_soft(clause, weight);
        return;
      }
      if (std::ranges::equal(formula_.soft[known], clause)) {
        formula_.weights[known] += weight;
        return;
      }
    }
  }

 private:
  Wcnf& formula_;
  std::vector<std::uint32_t> buckets_;
};

/// The weight of each literal's unit soft clause.
std::vector<Cost> unit_weights(const Wcnf& formula) {
  std::vector<Cost> weights(formula.slot_count(), 0);
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    if (formula.soft[clause].size() != 1) continue;
    weights[slot_of(formula.soft[clause][0])] += formula.weights[clause];
  }
  return weights;
}

/// Nothing if the hard clauses are refuted.
std::optional<std::vector<Literal>> forced_literals(const Wcnf& formula, Stop& stop) {
  bool has_units = false;
  for (std::uint32_t i = 0; i < formula.hard.size(); ++i) has_units |= formula.hard[i].size() < 2;
  if (!has_units) return std::vector<Literal>{};
  const ClauseTable table(formula, stop);
  const Propagator propagator(table, stop);
  if (!propagator.consistent()) return std::nullopt;
  return propagator.trail();
}

void copy_open_clauses(const Wcnf& formula, Simplified& result, Stop& stop) {
  std::vector<bool> is_true(formula.slot_count());
  for (const Literal literal : result.forced) is_true[slot_of(literal)] = true;
  std::vector<Literal> rest;
  const auto is_open = [&](Clause clause) {
    stop.check(5 + 5 * clause.size());
    rest.clear();
    for (const Literal literal : clause) {
      if (is_true[slot_of(literal)]) return false;
      if (!is_true[slot_of(-literal)]) rest.push_back(literal);
    }
    return true;
  };
  for (std::uint32_t clause = 0; clause < formula.hard.size(); ++clause) {
    if (is_open(formula.hard[clause])) result.formula.hard.add(rest);
  }
  SoftMerger merger(result.formula, formula.soft.size());
  std::vector<Cost> units(formula.slot_count(), 0);
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    const Cost weight = formula.weights[clause];
    if (weight == 0 || !is_open(formula.soft[clause])) continue;
    if (rest.empty()) result.offset += weight;
    if (rest.size() == 1) units[slot_of(rest[0])] += weight;
    if (rest.size() > 1) merger.add(rest, weight);
  }
  for (Variable variable = 1; variable <= formula.variable_count; ++variable) {
    stop.check();
    const auto [least, most] = std::minmax(units[2 * variable], units[2 * variable + 1]);
    const Literal wanted = literal_of(variable, units[2 * variable] == most);
    result.offset += least;
    if (most > least) result.formula.add_soft({&wanted, 1}, most - least);
  }
}

bool breaks_only_units(Clause literals, const std::vector<Cost>& units) {
  return std::ranges::all_of(literals, [&](Literal one) { return units[slot_of(-one)] > 0; });
}

/// In a cover, a false clause can be mended for the price of its cheapest literal. If that is never
/// more than the clause's weight, some best assignment satisfies them all.
void harden_cover(Wcnf& formula, Stop& stop) {
  const std::vector<Cost> units = unit_weights(formula);
  if (formula.soft.entries().size() == formula.soft.size()) return;
  if (!breaks_only_units(formula.hard.entries(), units)) return;
  for (std::uint32_t index = 0; index < formula.soft.size(); ++index) {
    const Clause clause = formula.soft[index];
    stop.check(clause.size());
    const auto cheap = [&](Literal one) { return units[slot_of(-one)] <= formula.weights[index]; };
    if (clause.size() == 1) continue;
    if (!breaks_only_units(clause, units) || std::ranges::none_of(clause, cheap)) return;
  }
  formula = with_only_units_soft(formula, stop);
}

}  // namespace

Simplified simplify(const Wcnf& formula, bool hardens_covers, Stop& stop) {
  Simplified result;
  result.formula.variable_count = formula.variable_count;
  std::optional<std::vector<Literal>> forced = forced_literals(formula, stop);
  if (!forced) {
    result.formula.hard.close();
    return result;
  }
  result.forced = std::move(*forced);
  copy_open_clauses(formula, result, stop);
  if (hardens_covers) harden_cover(result.formula, stop);
  return result;
}

Wcnf with_hardened(const Wcnf& formula, const std::function<bool(std::uint32_t)>& is_hardened,
                   Stop& stop) {
  Wcnf hardened{formula.variable_count, formula.hard, {}, {}};
  for (std::uint32_t index = 0; index < formula.soft.size(); ++index) {
    const Clause clause = formula.soft[index];
    stop.check(clause.size());
    is_hardened(index) ? hardened.hard.add(clause)
                       : hardened.add_soft(clause, formula.weights[index]);
  }
  return hardened;
}

Wcnf with_only_units_soft(const Wcnf& formula, Stop& stop) {
  return with_hardened(
      formula, [&](std::uint32_t index) { return formula.soft[index].size() > 1; }, stop);
}

bool is_covering(const Wcnf& formula) {
  return formula.soft.entries().size() == formula.soft.size() &&
         breaks_only_units(formula.hard.entries(), unit_weights(formula));
}

}  // namespace locis::detail
