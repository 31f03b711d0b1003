// What every search on a formula has around it: the incumbent with its reports of progress, the
// statistics, the limits, and the result.
#pragma once

#include <functional>

#include "core/run/run.hpp"
#include "core/solve_formula.hpp"

namespace locis::detail {

class FormulaCall {
 public:
  /// It keeps references to all three. Throws Error for bad options.
  FormulaCall(const Wcnf& formula, const Options& options, Stop& stop);

  FormulaIncumbent& incumbent() { return incumbent_; }
  const Run& run() const { return run_; }
  /// The assignment satisfies the hard clauses.
  void offer(Valuation assignment);

  /// Runs the search until it ends, is stopped, or runs out of memory.
  void search(const std::function<void()>& engines);
  /// The last call.
  FormulaResult finish();

 private:
  void report(Cost cost, Cost bound) const;

  const Wcnf& formula_;
  const Options& options_;
  Stop& stop_;
  Statistics statistics_;
  Run run_;
  StopReason stop_reason_ = StopReason::finished;
  FormulaIncumbent incumbent_{[this](const auto&, Cost cost, Cost bound) { report(cost, bound); }};
};

}  // namespace locis::detail
