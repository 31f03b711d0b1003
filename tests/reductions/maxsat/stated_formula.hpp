// A formula as a caller states it, with its costs by the definition.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "core/support/random.hpp"

namespace locis::test {

struct StatedFormula {
  struct Clause {
    std::vector<int> literals;
    /// A hard clause has none.
    std::optional<std::uint64_t> weight;
  };

  static bool is_true(const std::string& values, int literal) {
    const auto place = static_cast<std::size_t>(std::abs(literal) - 1);
    return (place < values.size() && values[place] == '1') == (literal > 0);
  }
  static std::size_t true_count(const std::string& values, const std::vector<int>& literals) {
    return std::ranges::count_if(literals, [&](int literal) { return is_true(values, literal); });
  }

  /// Nothing if a hard clause, a limit or an assumption is broken.
  std::optional<std::uint64_t> cost_of(const std::string& values,
                                       const std::vector<int>& assumptions = {}) const {
    if (true_count(values, assumptions) < assumptions.size()) return std::nullopt;
    for (const auto& [literals, most] : limits) {
      if (true_count(values, literals) > most) return std::nullopt;
    }
    std::uint64_t cost = 0;
    for (const Clause& clause : clauses) {
      if (true_count(values, clause.literals) > 0) continue;
      if (!clause.weight) return std::nullopt;
      cost += *clause.weight;
    }
    return cost;
  }

  /// Of every assignment to the first variables, in ascending order.
  std::vector<std::uint64_t> all_costs(unsigned variables,
                                       const std::vector<int>& assumptions = {}) const {
    std::vector<std::uint64_t> costs;
    std::string values(variables, '0');
    for (unsigned bits = 0; bits < 1U << variables; ++bits) {
      for (unsigned place = 0; place < variables; ++place)
        values[place] = (bits >> place & 1U) != 0 ? '1' : '0';
      if (const auto cost = cost_of(values, assumptions)) costs.push_back(*cost);
    }
    std::ranges::sort(costs);
    return costs;
  }

  std::vector<Clause> clauses;
  std::vector<std::pair<std::vector<int>, std::size_t>> limits;
};

/// A variable may occur twice, with either sign.
inline std::vector<int> random_literals(detail::Random& random, unsigned count,
                                        unsigned variables) {
  std::vector<int> literals;
  while (literals.size() < count)
    literals.push_back(static_cast<int>(1 + random.below(variables)) *
                       (random.chance(0.5) ? 1 : -1));
  return literals;
}

}  // namespace locis::test
