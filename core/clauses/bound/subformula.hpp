// What is left of a small formula at one node of branch and bound.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/forms/wcnf.hpp"

namespace locis::detail {

/// All its clauses are soft; a hard one is heavier than any assignment's cost. Its variables
/// count from 0.
struct Subformula {
  struct Entry {
    Weight weight;
    std::uint32_t start;
    std::uint32_t size;
  };

  /// What every assignment pays.
  Weight paid = 0;
  /// The weight of each literal's unit clause.
  std::vector<Weight> units;
  /// The longer clauses. One of weight 0 is gone.
  std::vector<Entry> clauses;
  std::vector<Slot> literals;

  std::span<const Slot> literals_of(const Entry& clause) const {
    return {literals.data() + clause.start, clause.size};
  }
  /// Makes a clause of the last `size` entries of `literals`.
  void close_clause(std::uint32_t size, Weight weight) {
    clauses.push_back({weight, static_cast<std::uint32_t>(literals.size()) - size, size});
  }
};

}  // namespace locis::detail
