#include "core/incremental_formula.hpp"

#include <algorithm>
#include <utility>

#include "core/clauses/bound/core_search.hpp"
#include "core/clauses/formula_run.hpp"
#include "core/formula_call.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {

IncrementalFormula::IncrementalFormula(Wcnf start) : formula_(std::move(start)) {}

IncrementalFormula::~IncrementalFormula() = default;

FormulaResult IncrementalFormula::solve(Clause assumptions, const Options& options, Stop& stop) {
  FormulaCall call(formula_, options, stop);
  call.incumbent().tighten(inherited_bound(assumptions));
  if (fits_last_assignment(assumptions)) call.offer(last_assignment_);
  call.search([&] {
    try {
      if (!call.incumbent().settled()) search(assumptions, options.algorithm, call, stop);
    } catch (const Stopped&) {
      throw;
    } catch (...) {
      cores_.reset();  // it may have been in the middle of a step
      throw;
    }
  });
  if (!has_assignment(call.incumbent()) && formula_.hard.empty() && assumptions.empty())
    call.offer(Valuation(formula_.variable_count + 1, 0));
  FormulaResult result = call.finish();
  remember(result, assumptions);
  return result;
}

void IncrementalFormula::remember(const FormulaResult& result, Clause assumptions) {
  last_bound_ = 0;  // in case a copy fails
  last_assumptions_.assign(assumptions.begin(), assumptions.end());
  std::ranges::sort(last_assumptions_);
  last_weights_ = formula_.weights;
  last_bound_ = result.bound;
  was_settled_ = result.bound == result.cost;
  if (!result.assignment) return;
  last_assignment_ = Valuation(*result.assignment);
  checked_clauses_ = formula_.hard.size();
}

/// Further clauses and assumptions only raise the least cost, and it falls by no more than the
/// weights have fallen.
Cost IncrementalFormula::inherited_bound(Clause assumptions) const {
  std::vector<Literal> sorted(assumptions.begin(), assumptions.end());
  std::ranges::sort(sorted);
  if (!std::ranges::includes(sorted, last_assumptions_)) return 0;
  Cost bound = last_bound_;
  for (std::size_t clause = 0; clause < last_weights_.size() && bound != kInfiniteCost; ++clause) {
    const Cost fall =
        last_weights_[clause] - std::min(last_weights_[clause], formula_.weights[clause]);
    bound -= std::min(bound, fall);
  }
  return bound;
}

bool IncrementalFormula::fits_last_assignment(Clause assumptions) {
  if (last_assignment_.empty()) return false;
  last_assignment_.resize(formula_.variable_count + 1, 0);
  while (checked_clauses_ < formula_.hard.size() &&
         holds(last_assignment_, formula_.hard[checked_clauses_]))
    ++checked_clauses_;
  return checked_clauses_ == formula_.hard.size() &&
         std::ranges::all_of(assumptions,
                             [&](Literal each) { return holds(last_assignment_, each); });
}

void IncrementalFormula::search(Clause assumptions, Algorithm algorithm, FormulaCall& call,
                                Stop& stop) {
  FormulaIncumbent& incumbent = call.incumbent();
  const bool is_exact = algorithm == Algorithm::exact;
  const bool has_cores = call.run().once(EngineId::cores, incumbent, stop, [&] {
    begin_kept_search(assumptions, call, stop);
    if (!is_exact) return give_head_start(assumptions, incumbent, stop);
    cores_->take_turn(Stop::kUnlimited, stop);
  });
  if (incumbent.settled()) return;
  stop.check();
  if (is_exact) return;
  const Wcnf present = snapshot(assumptions, stop);
  FormulaRun(incumbent, call.run()).solve(present, stop, has_cores ? cores_.get() : nullptr);
}

void IncrementalFormula::give_head_start(Clause assumptions, FormulaIncumbent& incumbent,
                                         Stop& stop) {
  const std::uint64_t work =
      tuning::kLeastHeadStart + tuning::kHeadStartPerLiteral * formula_.literal_count();
  try {
    Stop share = stop.share(tuning::kMostShareOfAHeadStart);
    if (was_settled_) cores_->take_turn(work, share);
  } catch (const Stopped&) {
    stop.check();
    cores_->begin(assumptions, incumbent, stop);
  }
  // The other engines then go on near the last assignment, and keep most of what it had gained.
  if (!incumbent.settled() && !last_assignment_.empty() && !fits_last_assignment(assumptions))
    cores_->repair(last_assignment_, work, stop);
}

void IncrementalFormula::begin_kept_search(Clause assumptions, FormulaCall& call, Stop& stop) {
  if (cores_) cores_->begin(assumptions, call.incumbent(), stop);
  if (cores_ && !cores_->is_cluttered()) return;
  cores_.reset();
  cores_ = std::make_unique<CoreSearch>(formula_, call.run().seed);
  cores_->begin(assumptions, call.incumbent(), stop);
}

/// The formula as a single call takes it: the assumptions are clauses, and no weight is 0.
Wcnf IncrementalFormula::snapshot(Clause assumptions, Stop& stop) const {
  stop.check(formula_.literal_count());
  Wcnf present{formula_.variable_count, formula_.hard, {}, {}};
  for (const Literal literal : assumptions) present.hard.add({literal});
  for (std::uint32_t clause = 0; clause < formula_.soft.size(); ++clause) {
    if (formula_.weights[clause] > 0)
      present.add_soft(formula_.soft[clause], formula_.weights[clause]);
  }
  return present;
}

}  // namespace locis::detail
