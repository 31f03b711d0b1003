// A formula, presolved and split into components, each of which is a run with its own bound.
//
// A component's share of the work is its size.
#pragma once

#include <deque>
#include <mutex>
#include <optional>

#include "core/clauses/presolve/presolve_formula.hpp"
#include "core/run/scheduler.hpp"

namespace locis::detail {

class FormulaRun {
 public:
  /// It improves `incumbent`, whose assignment is its start.
  FormulaRun(FormulaIncumbent& incumbent, const Run& run);
  ~FormulaRun();

  /// Until the incumbent is settled or no engine can go on. Throws Stopped. `kept_cores` may be a
  /// search on the whole formula and the same incumbent, which then takes turns too.
  void solve(const Wcnf& formula, Stop& stop, Engine* kept_cores = nullptr);

 private:
  struct ComponentSlot;

  void split(Stop& stop);
  bool settles_at_once(ComponentSlot& slot, Stop& stop);
  void find_first_model(ComponentSlot& slot, Stop& stop);
  void count(ComponentSlot& slot, const Valuation& assignment, Cost cost, Cost bound);
  void lift();

  FormulaIncumbent& incumbent_;
  Run run_;
  PresolvedFormula presolved_;
  std::deque<ComponentSlot> slots_;

  std::mutex mutex_;  // guards all below, and what each slot has added to it
  Valuation values_;  // of the kernel
  // A component with no assignment costs kInfiniteCost, and so do those not yet split off.
  ComponentSums sums_;
  std::size_t used_variables_ = 0;
  std::size_t changed_since_lift_ = 0;
};

}  // namespace locis::detail
