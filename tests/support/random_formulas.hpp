// Small seeded MAX-SAT formulas, and their least cost by trying every assignment.
#pragma once

#include <algorithm>
#include <array>

#include "core/forms/wcnf.hpp"
#include "core/support/lists.hpp"
#include "core/support/random.hpp"

namespace locis::test {

enum class FormulaKind { all_soft, partial, cut, cover, soft_cover };

/// From 4 to 12 variables. No clause is empty or repeats a variable.
inline detail::Wcnf random_formula(detail::Random& random, FormulaKind kind,
                                   detail::Cost heaviest) {
  detail::Wcnf formula;
  formula.variable_count = 4 + random.below(9);
  std::vector<std::uint32_t> order = detail::all_below(formula.variable_count);
  const auto clause_of = [&](std::size_t size, double positive) {
    random.shuffle(order);
    std::vector<int> clause;
    for (std::size_t i = 0; i < size; ++i) {
      clause.push_back(detail::literal_of(order[i] + 1, random.chance(positive)));
    }
    return clause;
  };
  const auto weight = [&] { return 1 + random.next() % heaviest; };
  const bool covers = kind == FormulaKind::cover || kind == FormulaKind::soft_cover;
  for (int unit = -1; covers && unit >= -static_cast<int>(formula.variable_count); --unit) {
    formula.add_soft({&unit, 1}, weight());
  }
  const std::uint32_t widest = 2 + random.below(3);
  for (std::uint32_t left = 1 + random.below(covers ? 25 : 60); left > 0; --left) {
    const std::size_t size = kind == FormulaKind::cut ? 2
                             : random.chance(0.2)     ? 1
                                                      : 2 + random.below(widest - 1);
    const std::vector<int> clause = clause_of(size, covers || kind == FormulaKind::cut ? 1 : 0.5);
    if (kind == FormulaKind::cover ||
        (kind == FormulaKind::partial && size > 1 && random.chance(0.5))) {
      formula.hard.add(clause);
      continue;
    }
    formula.add_soft(clause, weight());
    if (kind == FormulaKind::cut) {
      formula.add_soft(std::vector{-clause[0], -clause[1]}, formula.weights.back());
    }
  }
  return formula;
}

/// Of each kind by turns, with weights from all 1 to a total near 2^61, and near 2^64.
inline detail::Wcnf varied_formula(std::uint64_t seed) {
  constexpr std::array<detail::Cost, 6> kHeaviest{1, 7, detail::Cost{1} << 32, 1, 1000, 1000};
  detail::Random random(seed);
  detail::Wcnf formula =
      random_formula(random, static_cast<FormulaKind>(seed % 5), kHeaviest[seed % 6]);
  if (seed % 6 < 4 || formula.soft.empty()) return formula;
  const detail::Cost most = seed % 6 == 4 ? kMaxTotalWeight : detail::kInfiniteCost - 1;
  const detail::Cost factor = most / formula.total_weight();
  for (detail::Cost& weight : formula.weights) weight = weight * factor - random.below(4);
  return formula;
}

/// Gates, copies and loose clauses over 8 to 13 variables, few of which are in soft clauses: what
/// presolve looks for in an encoding.
inline detail::Wcnf encoded_formula(std::uint64_t seed) {
  detail::Random random(seed);
  detail::Wcnf formula;
  formula.variable_count = 8 + random.below(6);
  std::vector<std::uint32_t> order = detail::all_below(formula.variable_count);
  const auto draw = [&] {
    random.shuffle(order);
    std::array<int, 4> literals{};
    for (std::size_t i = 0; i < literals.size(); ++i)
      literals[i] = detail::literal_of(order[i] + 1, random.chance(0.5));
    return literals;
  };
  for (std::uint32_t left = 3 + random.below(14); left > 0; --left) {
    const auto [a, b, c, d] = draw();
    const std::uint32_t kind = random.below(8);
    if (kind <= 2) formula.hard.add({a, -b});
    if (kind == 0) formula.hard.add({-a, b});
    if (kind == 1) formula.hard.add({a, -c});
    if (kind == 1 || kind >= 5) formula.hard.add({-a, b, c});
    if (kind >= 3 && kind <= 5) formula.hard.add({random.chance(0.5) ? a : -a, b, c, d});
  }
  for (std::uint32_t left = 2 + random.below(9); left > 0; --left) {
    formula.add_soft(detail::Clause(draw()).first(random.chance(0.7) ? 1 : 2),
                     random.chance(0.15) ? 100 : 1 + random.below(4));
  }
  return formula;
}

/// kInfiniteCost if a hard clause is false.
inline detail::Cost true_cost(const detail::Wcnf& formula, const detail::Valuation& model) {
  for (std::uint32_t clause = 0; clause < formula.hard.size(); ++clause) {
    if (!detail::holds(model, formula.hard[clause])) return detail::kInfiniteCost;
  }
  return formula.cost_of(model);
}

inline detail::Cost least_cost(const detail::Wcnf& formula) {
  detail::Cost least = detail::kInfiniteCost;
  detail::Valuation model(formula.variable_count + 1, 0);
  for (std::uint32_t bits = 0; bits < 1U << formula.variable_count; ++bits) {
    for (std::uint32_t i = 0; i < formula.variable_count; ++i) model[i + 1] = bits >> i & 1;
    least = std::min(least, true_cost(formula, model));
  }
  return least;
}

/// Each pigeon wants a hole, with the weight 3, and no two may share one.
inline detail::Wcnf pigeons_in_holes(int pigeons, int holes) {
  detail::Wcnf formula;
  formula.variable_count = pigeons * holes;
  for (int pigeon = 0; pigeon < pigeons; ++pigeon) {
    std::vector<int> somewhere;
    for (int seat = pigeon * holes + 1; seat <= (pigeon + 1) * holes; ++seat) {
      somewhere.push_back(seat);
      for (int other = seat - holes; other > 0; other -= holes) formula.hard.add({-seat, -other});
    }
    formula.add_soft(somewhere, 3);
  }
  return formula;
}

}  // namespace locis::test
