#include "core/clauses/solve_formula.hpp"

#include "core/clauses/lineup.hpp"
#include "core/clauses/proof/core_search.hpp"
#include "core/clauses/simplify.hpp"
#include "core/support/parallel.hpp"

namespace locis::detail {
namespace {

constexpr std::uint64_t kLeastTurn = 1'000'000;
constexpr std::uint64_t kTurnPerLiteral = 30;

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
  run_portfolio(line_up(table, inner, options.seed, threads), outer,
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
