#include "core/clauses/formula_run.hpp"

#include <utility>

#include "core/clauses/bound/branch_and_bound.hpp"
#include "core/clauses/clause_engines.hpp"
#include "core/clauses/sat/cdcl.hpp"
#include "core/clauses/state/formula_components.hpp"
#include "core/run/tuning/clause_presolve.hpp"
#include "core/run/tuning/clauses.hpp"
#include "core/support/random.hpp"

namespace locis::detail {
namespace {

/// Gives an engine that outlives the run its turns. The components choose the lengths of their own
/// turns, and so this one does too.
class BorrowedEngine final : public Engine {
 public:
  BorrowedEngine(Engine& engine, const Wcnf& formula)
      : engine_(engine),
        first_turn_(tuning::kLeastFormulaTurn +
                    tuning::kFormulaTurnPerLiteral * formula.literal_count()) {}

  bool take_turn(std::uint64_t /*work*/, Stop& stop) override {
    const std::uint64_t before = stop.spent();
    const auto growth =
        static_cast<std::uint64_t>(tuning::kFormulaTurnGrowth * static_cast<double>(spent_));
    const bool goes_on = engine_.take_turn(first_turn_ + growth, stop);
    spent_ += stop.spent() - before;
    return goes_on;
  }
  std::optional<double> promise() const override { return engine_.promise(); }

 private:
  Engine& engine_;
  std::uint64_t first_turn_;
  std::uint64_t spent_ = 0;
};

}  // namespace

struct FormulaRun::ComponentSlot {
  ComponentSlot(FormulaRun& whole, std::span<const Variable> its_variables, Wcnf its_formula)
      : variables(its_variables.begin(), its_variables.end()),
        formula(std::move(its_formula)),
        incumbent([this, &whole](const Valuation& assignment, Cost cost, Cost bound) {
          whole.count(*this, assignment, cost, bound);
        }) {}

  /// In the kernel.
  std::vector<Variable> variables;
  Wcnf formula;
  FormulaIncumbent incumbent;
  ComponentSums counted;
};

FormulaRun::FormulaRun(FormulaIncumbent& incumbent, const Run& run)
    : incumbent_(incumbent), run_(run) {}

FormulaRun::~FormulaRun() = default;

void FormulaRun::solve(const Wcnf& formula, Stop& stop, Engine* kept_cores) {
  const auto presolve = [&] {
    presolved_ = presolve_formula(formula, run_.uses(EngineId::presolve), stop);
    sums_ = {Wide{kInfiniteCost} + presolved_.offset, presolved_.offset};
    incumbent_.tighten(presolved_.is_refuted() ? kInfiniteCost : presolved_.offset);
  };
  // Left out, it still does what the engines rely on.
  if (!run_.once(EngineId::presolve, incumbent_, stop, presolve)) presolve();
  if (incumbent_.settled()) return;
  split(stop);
  Scheduler scheduler(incumbent_, run_, TurnLength{});
  Random seeds(run_.seed);
  double whole_size = 0;
  for (ComponentSlot& slot : slots_) {
    const auto create = [this, &slot, seed = seeds.next()](Stop& own) {
      Run nested = run_.nested(seed);
      nested.threads = run_.threads;
      return clause_engines(slot.formula, slot.incumbent, nested, own);
    };
    const auto size = static_cast<double>(slot.formula.literal_count());
    scheduler.add(std::nullopt, {size, size}, {create});
    whole_size += size;
  }
  if (kept_cores != nullptr) {
    const Share share = {tuning::kFullShareOfKeptCores, tuning::kLeastShareOfKeptCores};
    scheduler.add(EngineId::cores, {share.full * whole_size, share.least * whole_size},
                  {[&](Stop&) { return std::make_unique<BorrowedEngine>(*kept_cores, formula); }});
  }
  keeping_results([&] { run_to_end(scheduler, run_.threads, stop); }, [&] { lift(); });
}

void FormulaRun::split(Stop& stop) {
  const Wcnf kernel = std::exchange(presolved_.kernel, {});
  const FormulaComponents components(kernel, stop);
  const Valuation start = incumbent_.solution();
  values_.assign(kernel.variable_count + 1, 0);
  for (std::uint32_t index = 0; index < components.count() && !incumbent_.settled(); ++index) {
    stop.check(100);
    ComponentSlot& slot =
        slots_.emplace_back(*this, components.variables(index), components.cut(index, stop));
    sums_.update(slot.counted, {kInfiniteCost, 0});
    used_variables_ += slot.variables.size();
    if (components.count() == 1) slot.incumbent.tighten(incumbent_.bound() - presolved_.offset);
    if (has_assignment(incumbent_)) {
      slot.incumbent.tighten_cutoff(incumbent_.value() - presolved_.offset);
      Valuation own(1, 0);
      for (const Variable variable : slot.variables) own.push_back(start[variable]);
      if (slot.formula.hard_clauses_hold(own)) slot.incumbent.offer(own, slot.formula.cost_of(own));
    }
    if (settles_at_once(slot, stop)) {
      slots_.pop_back();
    } else if (components.count() > 1 && !has_assignment(slot.incumbent)) {
      find_first_model(slot, stop);
    }
  }
  if (incumbent_.settled()) return;
  sums_.value -= kInfiniteCost;
  lift();
}

/// So that a hundred thousand tiny components need no engines of their own.
bool FormulaRun::settles_at_once(ComponentSlot& slot, Stop& stop) {
  if (slot.variables.size() > tuning::kMostVariablesOfATinyComponent) return false;
  run_.once(EngineId::branch_and_bound, slot.incumbent, stop, [&] {
    const ClauseTable table(slot.formula, stop);
    if (!slot.incumbent.settled() && suits_branch_and_bound(table))
      branch_and_bound(table, slot.incumbent)->take_turn(tuning::kTinyComponentWork, stop);
  });
  return slot.incumbent.settled();
}

void FormulaRun::find_first_model(ComponentSlot& slot, Stop& stop) {
  if (slot.formula.literal_count() > tuning::kMostLiteralsOfASmallComponent) return;
  run_.once(EngineId::sat_search, slot.incumbent, stop, [&] {
    const ShortClauses short_clauses(slot.formula, stop);
    Cdcl solver(slot.formula, short_clauses, stop);
    if (solver.solve(tuning::kConflictsForAFirstModel, stop) == SatAnswer::satisfiable)
      slot.incumbent.offer(solver.model(), slot.formula.cost_of(solver.model()));
  });
}

void FormulaRun::count(ComponentSlot& slot, const Valuation& assignment, Cost cost, Cost bound) {
  const std::lock_guard lock(mutex_);
  if (bound == kInfiniteCost) return incumbent_.close();
  if (cost < slot.counted.value) {
    for (std::size_t own = 0; own < slot.variables.size(); ++own)
      values_[slot.variables[own]] = assignment[own + 1];
    changed_since_lift_ += slot.variables.size();
  }
  sums_.update(slot.counted, {cost, bound});
  // A component's bound can be the cutoff, and so the sum can pass every cost.
  const auto whole_bound = static_cast<Cost>(std::min<Wide>(sums_.bound, incumbent_.cutoff()));
  // Lifting takes linear time, so among many components it cannot follow every gain.
  const bool is_due = changed_since_lift_ * tuning::kLiftedOneIn >= used_variables_;
  if (is_due || sums_.value == whole_bound || !has_assignment(incumbent_)) lift();
  incumbent_.tighten_past_cutoff(whole_bound);
}

void FormulaRun::lift() {
  if (sums_.value >= incumbent_.value()) return;
  changed_since_lift_ = 0;
  Valuation lifted = values_;
  presolved_.undo.extend(lifted);
  incumbent_.offer(std::move(lifted), static_cast<Cost>(sums_.value));
}

}  // namespace locis::detail
