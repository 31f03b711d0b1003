#include "core/clauses/solve_formula.hpp"

#include <cmath>

#include "core/clauses/branch_and_bound.hpp"
#include "core/clauses/core_search.hpp"
#include "core/clauses/flip_search.hpp"
#include "core/clauses/neighbourhood_search.hpp"
#include "core/clauses/packing_handoff.hpp"
#include "core/clauses/plain_sat.hpp"
#include "core/clauses/portfolio.hpp"
#include "core/clauses/sat_improver.hpp"
#include "core/clauses/simplify.hpp"
#include "core/clauses/unit_relaxation.hpp"
#include "core/support/parallel.hpp"

namespace locis::detail {
namespace {

constexpr std::uint64_t kLeastTurn = 1'000'000;
constexpr std::uint64_t kTurnPerLiteral = 30;

/// Clauses of one length, and about few enough to be satisfiable if they are random.
bool looks_like_random_sat(const Formula& formula) {
  if (formula.soft.empty()) return false;
  const std::size_t length = formula.soft[0].size();
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    if (formula.soft[clause].size() != length) return false;
  }
  return length >= 3 && formula.soft.size() < 0.7 * std::exp2(length) * formula.variable_count;
}

/// The engines for one formula, each with its share of the work and the least that this shrinks to.
class Lineup {
 public:
  Lineup(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed, unsigned threads)
      : table_(table),
        formula_(table.formula()),
        incumbent_(incumbent),
        seeds_(seed),
        all_soft_(formula_.hard.empty()),
        small_(suits_branch_and_bound(table)),
        covering_(!all_soft_ && is_covering(formula_)) {
    add_searches();
    add_provers();
    while (entrants_.size() < threads) add_searches();
  }

  const std::vector<Entrant>& entrants() const { return entrants_; }

 private:
  void add_searches() {
    if (all_soft_) {
      add_flips(varied_weighting, 1.5, small_ ? 0.25 : 0.6);
      add_flips(annealing, 1, 0.1);
      const bool walk_is_best = !small_ && looks_like_random_sat(formula_);
      add_flips(focused_walk, walk_is_best ? 6 : 0.5, walk_is_best ? 4 : 0.1);
    } else if (covering_) {
      add_flips(cover_search, 3, 1.5);
      add_flips(steady_weighting, 1, 0.3);
      return;
    } else {
      add_flips(steady_weighting, 2, 0.8);
      add_flips(varied_weighting, 1, 0.3);
    }
    add_on_formula<SatImprover>(all_soft_ ? 0.5 : 1.2, all_soft_ ? 0.03 : 0.25);
    add(all_soft_ ? 0.5 : 1, all_soft_ ? 0.03 : 0.15, [this](auto seed, Stop&) {
      return std::make_unique<NeighbourhoodSearch>(table_, incumbent_, seed);
    }).ready = has_assignment();
  }

  void add_provers() {
    if (covering_ && PackingHandoff::applies_to(formula_)) {
      add_on_formula<PackingHandoff>(3, 2).ready = has_assignment();
      add_on_formula<CoreSearch>(1.5, 0.4);
      return;
    }
    add_on_formula<PlainSat>(small_ ? 3 : 6, small_ ? 1 : 6);
    Entrant& cores = add_on_formula<CoreSearch>(3, !all_soft_ ? 1 : small_ ? 0.3 : 3);
    // Its first core would answer the plain call's question, and take longer.
    if (all_soft_) cores.ready = [this] { return incumbent_.bound() > 0; };
    if (small_) {
      add(12, all_soft_ ? 0.6 : 0.1,
          [this](auto, Stop&) { return branch_and_bound(table_, incumbent_); });
    } else if (UnitRelaxation::applies_to(formula_)) {
      add_on_formula<UnitRelaxation>(all_soft_ ? 4 : 1.5, 0.3);
    }
  }

  std::function<bool()> has_assignment() {
    return [this] { return incumbent_.has_assignment(); };
  }
  template <class Create>
  Entrant& add(double share, double least_share, Create create) {
    const std::uint64_t seed = seeds_.next();
    entrants_.push_back({[=](Stop& stop) -> std::unique_ptr<Engine> { return create(seed, stop); },
                         share, least_share});
    return entrants_.back();
  }
  template <class Search>
  void add_flips(Search search, double share, double least_share) {
    add(share, least_share,
        [=, this](auto seed, Stop&) { return search(table_, incumbent_, seed); });
  }
  template <class OnFormula>
  Entrant& add_on_formula(double share, double least_share) {
    return add(share, least_share, [this](auto seed, Stop& stop) {
      return std::make_unique<OnFormula>(formula_, incumbent_, seed, stop);
    });
  }

  const ClauseTable& table_;
  const Formula& formula_;
  Incumbent& incumbent_;
  Random seeds_;
  bool all_soft_;
  bool small_;
  bool covering_;
  std::vector<Entrant> entrants_;
};

/// Hands what is known about the original formula to the simplified one.
void carry_in(const Incumbent& outer, const Simplified& simplified, Incumbent& inner) {
  Valuation start;
  if (outer.copy_to(start) != kInfiniteCost && simplified.formula.hard.empty()) {
    inner.offer(start, simplified.formula.cost_of(start));
  }
  if (outer.bound() > simplified.offset) inner.raise_bound(outer.bound() - simplified.offset);
}

void solve_by_portfolio(const Formula& formula, Incumbent& outer, const Options& options,
                        Stop& stop) {
  const Simplified simplified = simplify(formula, stop);
  if (!simplified.formula.hard.empty() && simplified.formula.hard[0].empty()) {
    outer.raise_bound(kInfiniteCost);
    return;
  }
  outer.raise_bound(simplified.offset);
  Incumbent inner([&](const Incumbent::State& state) {
    if (state.cost != kInfiniteCost && state.cost + simplified.offset < outer.cost()) {
      Valuation lifted = state.assignment;
      for (const Literal literal : simplified.forced) lifted[variable_of(literal)] = literal > 0;
      outer.offer(lifted, state.cost + simplified.offset);
    }
    outer.raise_bound(state.bound == kInfiniteCost ? state.bound : state.bound + simplified.offset);
  });
  carry_in(outer, simplified, inner);

  const ClauseTable table(simplified.formula, stop);
  const unsigned threads = thread_count(options.threads);
  const Lineup lineup(table, inner, options.seed, threads);
  run_portfolio(lineup.entrants(), outer,
                kLeastTurn + kTurnPerLiteral * simplified.formula.literal_count(), threads, stop);
}

}  // namespace

void solve_formula(const Formula& formula, Incumbent& incumbent, const Options& options,
                   Stop& stop) {
  if (incumbent.settled()) return;
  try {
    if (options.algorithm == Algorithm::exact) {
      CoreSearch(formula, incumbent, options.seed, stop).take_turn(Stop::kUnlimited, stop);
    } else {
      solve_by_portfolio(formula, incumbent, options, stop);
    }
  } catch (const Stopped&) {
    return;  // the incumbent holds what was found
  }
}

}  // namespace locis::detail
