#include "core/clauses/solve_clauses.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "core/clauses/bound/branch_and_bound.hpp"
#include "core/clauses/bound/core_search.hpp"
#include "core/clauses/bound/pigeonhole.hpp"
#include "core/clauses/bound/plain_sat.hpp"
#include "core/clauses/packing_handoff.hpp"
#include "core/clauses/search/flip_search.hpp"
#include "core/clauses/search/neighbourhood_search.hpp"
#include "core/clauses/search/sat_improver.hpp"
#include "core/clauses/search/unit_relaxation.hpp"
#include "core/clauses/state/simplify.hpp"
#include "core/run/scheduler.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {
namespace {

/// Clauses of one length, and about few enough to be satisfiable if they are random.
bool looks_like_random_sat(const Formula& formula) {
  if (formula.soft.empty()) return false;
  const std::size_t length = formula.soft[0].size();
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    if (formula.soft[clause].size() != length) return false;
  }
  return length >= 3 && formula.soft.size() < tuning::kSatisfiabilityThreshold * std::exp2(length) *
                                                  formula.variable_count;
}

InstanceKind kind_of(const ClauseTable& table) {
  const Formula& formula = table.formula();
  const bool is_small = suits_branch_and_bound(table);
  if (formula.hard.empty()) {
    if (is_small) return InstanceKind::small_soft;
    return looks_like_random_sat(formula) ? InstanceKind::random_soft : InstanceKind::large_soft;
  }
  if (PackingHandoff::applies_to(formula)) return InstanceKind::cover;
  return is_small ? InstanceKind::small_partial : InstanceKind::large_partial;
}

/// Makes the engines on one simplified formula.
struct ClauseEngines {
  std::unique_ptr<Engine> create(EngineId engine, std::uint64_t seed, Stop& stop) const {
    const Formula& formula = table.formula();
    switch (engine) {
      case EngineId::steady_weighting:
        return steady_weighting(table, incumbent, seed);
      case EngineId::varied_weighting:
        return varied_weighting(table, incumbent, seed);
      case EngineId::cover_search:
        return cover_search(table, incumbent, seed);
      case EngineId::flip_annealing:
        return flip_annealing(table, incumbent, seed);
      case EngineId::sat_search:
        return std::make_unique<SatImprover>(formula, incumbent, seed, stop);
      case EngineId::sat_regions:
        return std::make_unique<NeighbourhoodSearch>(table, incumbent, seed);
      case EngineId::unit_relaxation:
        if (!UnitRelaxation::applies_to(formula)) return nullptr;
        return std::make_unique<UnitRelaxation>(formula, incumbent, seed, stop);
      case EngineId::packing_handoff:
        return std::make_unique<PackingHandoff>(formula, incumbent, run.nested(seed), stop);
      case EngineId::plain_sat:
        run.once(EngineId::pigeonhole, incumbent, stop, [&] {
          if (has_too_few_holes(formula, stop)) incumbent.tighten(least_positive_cost(formula));
        });
        if (incumbent.bound() > 0) return nullptr;
        return std::make_unique<PlainSat>(formula, incumbent, seed, stop);
      case EngineId::cores:
        return std::make_unique<CoreSearch>(formula, incumbent, seed, stop);
      case EngineId::branch_and_bound:
        return branch_and_bound(table, incumbent);
      default:
        throw std::logic_error("the lineup has an engine that does not work on formulas");
    }
  }

  bool is_ready(EngineId engine) const {
    if (engine == EngineId::sat_regions) return has_assignment(incumbent);
    // Without hard clauses, the first core would answer the plain call's question, and take longer.
    if (engine == EngineId::cores && table.hard_count() == 0 && run.uses(EngineId::plain_sat)) {
      return incumbent.bound() > 0;
    }
    return true;
  }

  const ClauseTable& table;
  FormulaIncumbent& incumbent;
  const Run& run;
};

void take_turns(const Formula& formula, FormulaIncumbent& incumbent, const Run& run, Stop& stop) {
  const ClauseTable table(formula, stop);
  const ClauseEngines engines{table, incumbent, run};
  const std::size_t size = formula.literal_count();
  Scheduler scheduler(incumbent, run,
                      {tuning::kLeastFormulaTurn + tuning::kFormulaTurnPerLiteral * size,
                       tuning::kFormulaTurnGrowth});
  const auto copies =
      std::min<std::size_t>(run.threads, tuning::kMostLiteralsInAllEngines / (size + 1));
  const std::vector<LineupEntry> lineup = line_up(kind_of(table), run, copies);
  Random seeds(run.seed);
  for (const LineupEntry& entry : lineup) {
    const auto create = [&, seed = seeds.next()](Stop& own) {
      return engines.create(entry.engine, seed, own);
    };
    scheduler.add(entry.engine, entry.share,
                  {create, [&] { return engines.is_ready(entry.engine); }});
  }
  run_to_end(scheduler, std::min<unsigned>(run.threads, lineup.size()), stop);
}

}  // namespace

void solve_clause_form(const Formula& formula, FormulaIncumbent& incumbent, const Run& run,
                       Stop& stop) {
  if (incumbent.settled()) return;
  Simplified simplified;
  const auto presolve = [&] {
    simplified = simplify(formula, run.uses(EngineId::presolve), stop);
    const Lists<Literal>& hard = simplified.formula.hard;
    incumbent.tighten(!hard.empty() && hard[0].empty() ? kInfiniteCost : simplified.offset);
  };
  // Left out, it still does what the engines rely on.
  if (!run.once(EngineId::presolve, incumbent, stop, presolve)) presolve();
  if (incumbent.settled()) return;

  const Cost offset = simplified.offset;
  FormulaIncumbent inner([&](const Valuation& assignment, Cost cost, Cost bound) {
    if (cost != kInfiniteCost && cost + offset < incumbent.value()) {
      Valuation lifted = assignment;
      for (const Literal literal : simplified.forced) lifted[variable_of(literal)] = literal > 0;
      incumbent.offer(std::move(lifted), cost + offset);
    }
    incumbent.tighten(bound == kInfiniteCost ? bound : bound + offset);
  });
  inner.tighten(incumbent.bound() - offset);
  if (has_assignment(incumbent)) {
    inner.tighten_cutoff(incumbent.value() - offset);
    const Valuation start = incumbent.solution();
    if (simplified.formula.hard_clauses_hold(start))
      inner.offer(start, simplified.formula.cost_of(start));
  }
  take_turns(simplified.formula, inner, run, stop);
}

void solve_by_cores(const Formula& formula, FormulaIncumbent& incumbent, const Run& run,
                    Stop& stop) {
  run.once(EngineId::cores, incumbent, stop, [&] {
    CoreSearch(formula, incumbent, run.seed, stop).take_turn(Stop::kUnlimited, stop);
  });
  if (!incumbent.settled()) stop.check();
}

}  // namespace locis::detail
