#include "core/clauses/solve_formula.hpp"

#include <algorithm>

#include "core/clauses/branch_and_bound.hpp"
#include "core/clauses/core_search.hpp"
#include "core/clauses/flip_search.hpp"
#include "core/clauses/neighbourhood_search.hpp"
#include "core/clauses/plain_sat.hpp"
#include "core/clauses/portfolio.hpp"
#include "core/clauses/sat_improver.hpp"
#include "core/clauses/simplify.hpp"
#include "core/support/parallel.hpp"

namespace locis::detail {
namespace {

constexpr std::uint64_t kLeastTurn = 1'000'000;
constexpr std::uint64_t kTurnPerLiteral = 30;

/// The engines for one formula, with the shares of the work that they get.
class Lineup {
 public:
  Lineup(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed, unsigned threads)
      : table_(table), formula_(table.formula()), incumbent_(incumbent), seeds_(seed) {
    add_searches();
    add_provers();
    while (entrants_.size() < threads) add_searches();
  }

  const std::vector<Entrant>& entrants() const { return entrants_; }

 private:
  template <class Create>
  void add(double share, double least_share, Create create) {
    const std::uint64_t seed = seeds_.next();
    entrants_.push_back({[=](Stop& stop) -> std::unique_ptr<Engine> { return create(seed, stop); },
                         share, least_share});
  }
  template <class Search>
  void add_flips(double share, double least_share, Search search) {
    add(share, least_share,
        [=, this](auto seed, Stop&) { return search(table_, incumbent_, seed); });
  }
  template <class OnCadical>
  void add_sat(double share, double least_share) {
    add(share, least_share, [this](auto seed, Stop& stop) {
      return std::make_unique<OnCadical>(formula_, incumbent_, seed, stop);
    });
  }

  void add_searches() {
    if (formula_.hard.empty()) {
      add_flips(1, 0.1, clause_weighting);
      add_flips(1, 0.05, annealing);
      add_flips(0.5, 0.05, focused_walk);
    } else if (is_covering(formula_)) {
      add_flips(2, 0.5, cover_search);
      add_flips(1, 0.1, objective_weighting);
    } else {
      add_flips(1, 0.1, objective_weighting);
      add_flips(1, 0.05, clause_weighting);
    }
    add_sat<SatImprover>(1, formula_.hard.empty() ? 0.03 : 0.2);
    add(1, formula_.hard.empty() ? 0.03 : 0.15, [this](auto seed, Stop&) {
      return std::make_unique<NeighbourhoodSearch>(table_, incumbent_, seed);
    });
  }

  void add_provers() {
    add_sat<PlainSat>(2, 2);
    add_sat<CoreSearch>(1.5, 0.7);
    if (suits_branch_and_bound(table_)) {
      const double share = formula_.hard.empty() ? 2 : 0.3;
      add(share, share, [this](auto, Stop&) { return branch_and_bound(table_, incumbent_); });
    }
  }

  const ClauseTable& table_;
  const Formula& formula_;
  Incumbent& incumbent_;
  Random seeds_;
  std::vector<Entrant> entrants_;
};

/// Hands what is known about the original formula to the simplified one.
void carry_in(const Incumbent& outer, const Simplified& simplified, Incumbent& inner) {
  Model start;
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
      Model lifted = state.assignment;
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
