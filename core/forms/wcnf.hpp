// The clause form: satisfy every hard clause, and as much weight of the soft ones as possible.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <limits>
#include <numeric>
#include <span>
#include <vector>

#include "core/run/incumbent.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

/// As in DIMACS: variables count from 1, and a negative number is a negated variable.
using Literal = int;
using Variable = std::uint32_t;
using Clause = std::span<const Literal>;
/// A literal as 2 * variable, plus 1 if it is negated.
using Slot = std::uint32_t;
/// The weight of false soft clauses.
using Cost = std::uint64_t;
/// An assignment: 0 or 1 for each variable. Entry 0 is unused.
using Valuation = std::vector<std::uint8_t>;

/// Above the sum of all weights of any formula.
inline constexpr Cost kInfiniteCost = std::numeric_limits<Cost>::max();

inline Variable variable_of(Literal literal) { return static_cast<Variable>(std::abs(literal)); }
inline Literal literal_of(Variable variable, bool value) {
  return value ? static_cast<Literal>(variable) : -static_cast<Literal>(variable);
}
/// A literal's place in an array of 2 * (variable_count + 1) entries.
inline Slot slot_of(Literal literal) { return 2 * variable_of(literal) + (literal < 0 ? 1 : 0); }
inline Slot negated(Slot slot) { return slot ^ 1; }
inline Variable variable_in(Slot slot) { return slot / 2; }
inline Literal literal_in(Slot slot) { return literal_of(variable_in(slot), slot % 2 == 0); }
inline bool holds(const Valuation& assignment, Literal literal) {
  return (assignment[variable_of(literal)] != 0) == (literal > 0);
}
inline bool holds(const Valuation& assignment, Clause clause) {
  for (const Literal literal : clause) {
    if (holds(assignment, literal)) return true;
  }
  return false;
}

/// Assignments that satisfy the hard clauses. The value is kInfiniteCost until there is one, and
/// the bound is if there can be none.
struct LeastCost {
  using Solution = Valuation;
  using Value = Cost;
  static constexpr Value kWorst = kInfiniteCost;
  static constexpr Value kBest = 0;
  static bool better(Value a, Value b) { return a < b; }
};

using FormulaIncumbent = Incumbent<LeastCost>;

inline bool has_assignment(const FormulaIncumbent& incumbent) {
  return incumbent.value() != kInfiniteCost;
}

struct Wcnf {
  Variable variable_count = 0;
  Lists<Literal> hard;
  Lists<Literal> soft;
  /// One for each soft clause. Their sum is below kInfiniteCost.
  std::vector<Cost> weights;

  Literal new_variable() { return static_cast<Literal>(++variable_count); }
  void add_soft(Clause clause, Cost weight) {
    soft.add(clause);
    weights.push_back(weight);
  }
  std::size_t literal_count() const { return hard.entries().size() + soft.entries().size(); }
  Cost total_weight() const { return std::accumulate(weights.begin(), weights.end(), Cost{0}); }
  std::uint32_t slot_count() const { return 2 * (variable_count + 1); }

  bool hard_clauses_hold(const Valuation& assignment) const {
    for (std::uint32_t clause = 0; clause < hard.size(); ++clause) {
      if (!holds(assignment, hard[clause])) return false;
    }
    return true;
  }

  /// The hard clauses are not looked at.
  Cost cost_of(const Valuation& assignment) const {
    Cost cost = 0;
    for (std::uint32_t clause = 0; clause < soft.size(); ++clause) {
      if (!holds(assignment, soft[clause])) cost += weights[clause];
    }
    return cost;
  }
};

}  // namespace locis::detail
