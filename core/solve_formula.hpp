#pragma once

#include <optional>
#include <vector>

#include "core/forms/wcnf.hpp"
#include "locis/solve.hpp"

namespace locis::detail {

struct FormulaResult {
  /// It satisfies the hard clauses. Without hard clauses there is one, however soon the run
  /// stopped.
  std::optional<Valuation> assignment;
  /// kInfiniteCost without an assignment.
  Cost cost = kInfiniteCost;
  /// kInfiniteCost if the hard clauses cannot be satisfied.
  Cost bound = 0;

  /// As in Result. The guarantee speaks of the satisfied weight.
  std::optional<Guarantee> guarantee;
  std::optional<std::uint32_t> degeneracy;
  std::uint64_t oracle_calls = 0;
  StopReason stop_reason = StopReason::finished;
  std::vector<EngineStats> engines;
};

/// Finds an assignment of little cost. No clause may repeat a variable, and no soft one may be
/// empty or weigh 0. An algorithm of the paper needs a formula without hard clauses. The run never
/// ends above the cost of `start`, which satisfies the hard clauses.
FormulaResult solve_formula(const Wcnf& formula, const Options& options, Stop& stop,
                            std::optional<Valuation> start = std::nullopt);

}  // namespace locis::detail
