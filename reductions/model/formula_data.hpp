// A MAX-SAT file as it was written.
#pragma once

#include <cstdint>
#include <vector>

#include "reductions/frontend/formula_instance.hpp"

namespace locis::detail {

struct MaxsatProblem : FormulaTotals {
  static constexpr Cost kHard = kInfiniteCost;

  /// In the file's order, with its repeated literals and tautologies.
  Lists<Literal> clauses;
  std::vector<Cost> weights;
  int weight_places = 0;
  /// Where each clause begins.
  std::vector<std::uint64_t> lines;
};

}  // namespace locis::detail
