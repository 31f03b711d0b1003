#include "core/clauses/clause_engines.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <mutex>
#include <optional>
#include <stdexcept>

#include "core/clauses/bound/branch_and_bound.hpp"
#include "core/clauses/bound/core_lp.hpp"
#include "core/clauses/bound/core_search.hpp"
#include "core/clauses/bound/pigeonhole.hpp"
#include "core/clauses/bound/plain_sat.hpp"
#include "core/clauses/cover_pricing.hpp"
#include "core/clauses/packing_handoff.hpp"
#include "core/clauses/search/chain_annealing.hpp"
#include "core/clauses/search/flip_search.hpp"
#include "core/clauses/search/sat_improver.hpp"
#include "core/clauses/search/unit_relaxation.hpp"
#include "core/run/scheduler.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {
namespace {

/// Clauses of one length, and about few enough to be satisfiable if they are random.
bool looks_like_random_sat(const Wcnf& formula) {
  if (formula.soft.empty()) return false;
  const std::size_t length = formula.soft[0].size();
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    if (formula.soft[clause].size() != length) return false;
  }
  return length >= 3 && formula.soft.size() < tuning::kSatisfiabilityThreshold * std::exp2(length) *
                                                  formula.variable_count;
}

InstanceKind kind_of(const ClauseTable& table) {
  const Wcnf& formula = table.formula();
  const bool is_small = suits_branch_and_bound(table);
  if (formula.hard.empty()) {
    if (is_small) return InstanceKind::small_soft;
    return looks_like_random_sat(formula) ? InstanceKind::random_soft : InstanceKind::large_soft;
  }
  if (PackingHandoff::applies_to(formula)) return InstanceKind::cover;
  return is_small ? InstanceKind::small_partial : InstanceKind::large_partial;
}

TurnLength turn_length(const Wcnf& formula, InstanceKind kind) {
  const std::size_t size = formula.literal_count();
  const bool is_short =
      kind == InstanceKind::large_partial && size <= tuning::kMostLiteralsForShortTurns;
  const std::uint64_t divisor = is_short ? tuning::kPartialTurnsShorterBy : 1;
  return {std::min(tuning::kLeastFormulaTurn, tuning::kSmallFormulaTurnPerLiteral * size) +
              tuning::kFormulaTurnPerLiteral * size / divisor,
          tuning::kFormulaTurnGrowth / static_cast<double>(divisor)};
}

class ClauseEngines final : public Engine {
 public:
  ClauseEngines(const Wcnf& formula, FormulaIncumbent& incumbent, const Run& run, Stop& stop)
      : table_(formula, stop),
        kind_(kind_of(table_)),
        incumbent_(incumbent),
        run_(run),
        scheduler_(incumbent, run, turn_length(formula, kind_)) {
    const auto copies = std::min<std::size_t>(
        run.threads, tuning::kMostLiteralsInAllEngines / (formula.literal_count() + 1));
    Random seeds(run.seed);
    for (const LineupEntry& entry : line_up(kind_, run, copies)) {
      const EngineId engine = entry.engine;
      scheduler_.add(
          engine, entry.share,
          {[this, engine, seed = seeds.next()](Stop& own) { return create(engine, seed, own); },
           [this, engine] { return is_ready(engine); }});
    }
    // The count normally opens the first turn of plain-sat, but does not depend on that engine.
    if (!run.uses(EngineId::plain_sat) && is_in_lineup(kind_, EngineId::plain_sat)) {
      count_pigeons(stop);
    }
  }

  bool take_turn(std::uint64_t work, Stop& stop) override {
    // Other threads can join only once the first turn has ended.
    if (!has_begun_.exchange(true)) return true;
    const std::uint64_t before = stop.spent();
    const bool goes_on = scheduler_.take_turn(work, stop);
    work_ += stop.spent() - before;
    return goes_on;
  }
  bool has_room() const override { return scheduler_.has_room(); }

 private:
  std::unique_ptr<Engine> create(EngineId engine, std::uint64_t seed, Stop& stop) {
    const Wcnf& formula = table_.formula();
    switch (engine) {
      case EngineId::steady_weighting:
        return steady_weighting(table_, incumbent_, seed);
      case EngineId::varied_weighting:
        return varied_weighting(table_, incumbent_, seed);
      case EngineId::cover_search:
        return cover_search(table_, incumbent_, seed);
      case EngineId::cover_pricing:
        return cover_pricing(formula, incumbent_, seed, stop);
      case EngineId::flip_annealing:
        return flip_annealing(table_, incumbent_, seed);
      case EngineId::sat_search:
        return std::make_unique<SatImprover>(formula, short_clauses(stop), incumbent_, seed, stop);
      case EngineId::unit_relaxation:
        if (!UnitRelaxation::applies_to(formula)) return nullptr;
        return std::make_unique<UnitRelaxation>(formula, incumbent_, seed, stop);
      case EngineId::packing_handoff:
        return std::make_unique<PackingHandoff>(formula, incumbent_, run_.nested(seed), stop);
      case EngineId::plain_sat:
        count_pigeons(stop);
        if (incumbent_.bound() > 0) return nullptr;
        return std::make_unique<PlainSat>(formula, incumbent_, seed, stop);
      case EngineId::core_lp:
        return core_lp(formula, short_clauses(stop), incumbent_, seed, stop);
      case EngineId::chain_annealing:
        return chain_annealing(table_, short_clauses(stop), incumbent_, seed, stop);
      case EngineId::cores:
        return std::make_unique<CoreSearch>(formula, incumbent_, seed, stop);
      case EngineId::branch_and_bound:
        return branch_and_bound(table_, incumbent_);
      default:
        throw std::logic_error("the lineup has an engine that does not work on formulas");
    }
  }

  void count_pigeons(Stop& stop) {
    const Wcnf& formula = table_.formula();
    run_.once(EngineId::pigeonhole, incumbent_, stop, [&] {
      if (has_too_few_holes(formula, stop)) incumbent_.tighten(least_positive_cost(formula));
    });
  }

  bool is_ready(EngineId engine) const {
    switch (engine) {
      case EngineId::chain_annealing:
      case EngineId::cover_pricing:
        return has_assignment(incumbent_);
      case EngineId::core_lp:
        return !waits_for_plain_sat();
      case EngineId::cores:
        return !waits_for_plain_sat() && is_cadical_worth_its_copy();
      default:
        return true;
    }
  }

  /// Without hard clauses, the first core would answer the plain call's question, and take longer.
  bool waits_for_plain_sat() const {
    return table_.hard_count() == 0 && run_.uses(EngineId::plain_sat) && incumbent_.bound() == 0;
  }

  bool is_cadical_worth_its_copy() const {
    if (kind_ != InstanceKind::large_partial || !run_.uses(EngineId::core_lp)) return true;
    if (table_.formula().literal_count() <= tuning::kMostLiteralsToOpenWithCores) return true;
    return work_ / table_.formula().literal_count() >=
           (has_assignment(incumbent_) ? tuning::kWorkPerLiteralBeforeCores
                                       : tuning::kWorkPerLiteralBeforeFirstModel);
  }

  /// The first engine that needs them lists them for all.
  const ShortClauses& short_clauses(Stop& stop) {
    const std::lock_guard lock(mutex_);
    if (!short_clauses_) short_clauses_.emplace(table_.formula(), stop);
    return *short_clauses_;
  }

  const ClauseTable table_;
  InstanceKind kind_;
  FormulaIncumbent& incumbent_;
  Run run_;
  std::atomic<bool> has_begun_ = false;
  std::atomic<std::uint64_t> work_ = 0;
  std::mutex mutex_;
  std::optional<ShortClauses> short_clauses_;
  Scheduler scheduler_;
};

}  // namespace

std::unique_ptr<Engine> clause_engines(const Wcnf& formula, FormulaIncumbent& incumbent,
                                       const Run& run, Stop& stop) {
  return std::make_unique<ClauseEngines>(formula, incumbent, run, stop);
}

}  // namespace locis::detail
