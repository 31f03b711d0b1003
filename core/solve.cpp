#include "core/solve.hpp"

#include <algorithm>
#include <functional>
#include <new>
#include <utility>

#include "core/clauses/exact.hpp"
#include "core/exchange/solve_by_exchange.hpp"
#include "core/matching/as_matching.hpp"
#include "core/packing/solve_packing.hpp"
#include "core/paper/paper.hpp"
#include "core/support/parallel.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

bool is_done(const Best& best, const Run& run) {
  return best.proved() && (best.certificate || !run.wants_certificate);
}

/// From the paper's completed set: first what can be solved in polynomial time, then the engine
/// for the system's form, which presolves, splits, and lets search and proof take turns.
void improve(const System& system, Best& best, const Run& run) {
  if (solve_as_matching(system, best, run)) return;
  const auto packing = packing_form(system, run.stop);
  if (!packing) return solve_by_exchange(system, best, run);
  if (solve_as_matching(*packing, best, run) && is_done(best, run)) return;
  if (solve_as_matchoid(system, best, run) && is_done(best, run)) return;
  solve_packing(*packing, best, run);
}

/// Runs a step that keeps its result valid throughout, and notes why it ended early.
bool attempt(const std::function<void()>& step, Stop& stop, Result& result) {
  try {
    step();
    return true;
  } catch (const Stopped&) {
    stop.stopped();
    result.stop_reason = stop.reason();
  } catch (const std::bad_alloc&) {
    result.stop_reason = StopReason::out_of_memory;
  }
  return false;
}

/// With unit weights, a b-matching begins as a maximal set, which is the paper's Lemma 17, and is
/// optimal in less time than another start would take. So the best of the paper's ratios holds.
bool start_as_matching(const System& system, Best& best, const Run& run, Result& result) {
  if (!system.graph().has_unit_weights() || !solve_as_matching(system, best, run)) return false;
  result.guarantee = {2, 1, "2 * k"};
  find_degeneracy(system, run.stop, result);
  if (*result.degeneracy <= 1) result.guarantee = {1, 1, "alpha * gamma"};
  return true;
}

void keep_heavier(std::vector<EdgeId> edges, const Hypergraph& graph, Best& best) {
  if (const Weight value = graph.weight_of(edges); value > best.value) {
    best.chosen = std::move(edges);
    best.value = value;
  }
}

void search(const System& system, const Options& options, const Run& run, Result& result) {
  const bool exact = options.algorithm == Algorithm::exact;
  Best best{{}, 0, result.upper_bound, std::nullopt};
  const bool started = attempt(
      [&] {
        if (exact) return find_degeneracy(system, run.stop, result);
        if (options.order.empty() && start_as_matching(system, best, run, result)) return;
        run_best_algorithm(system, options, run.stop, result);
      },
      run.stop, result);
  keep_heavier(std::move(result.edges), system.graph(), best);
  keep_heavier(options.start, system.graph(), best);
  best.bound = std::min(best.bound, result.upper_bound);
  run.report(best.value, best.bound);
  if (started && !is_done(best, run)) {
    attempt([&] { exact ? solve_exact(system, best, run) : improve(system, best, run); }, run.stop,
            result);
  }
  if (best.proved() && result.stop_reason != StopReason::out_of_memory) {
    result.stop_reason = StopReason::finished;
  } else if (result.stop_reason == StopReason::finished && run.stop.stopped()) {
    result.stop_reason = run.stop.reason();
  }
  result.edges = std::move(best.chosen);
  result.value = best.value;
  result.upper_bound = best.bound;
  result.certificate = std::move(best.certificate);
}

/// Passes on only what is better than before.
std::function<void(Weight, Weight)> reporter(const Options& options, const Stop& stop) {
  return [&, last = std::pair<Weight, Weight>(-1, kMaxTotalWeight)](Weight value,
                                                                    Weight bound) mutable {
    const std::pair now(std::max(value, last.first), std::min(bound, last.second));
    if (std::exchange(last, now) == now || !options.on_progress) return;
    options.on_progress(
        {stop.seconds_elapsed(), now.first, static_cast<std::uint64_t>(now.second)});
  };
}

}  // namespace

Result solve(const System& system, const Options& options, Stop& stop) {
  if (!options.start.empty() && !system.independent(options.start)) {
    throw Error("the starting solution is not independent");
  }
  const Run run{stop, options.seed, thread_count(options.threads), options.certificate,
                reporter(options, stop)};
  Result result;
  result.upper_bound = system.graph().total_weight();
  if (options.algorithm == Algorithm::automatic || options.algorithm == Algorithm::exact) {
    search(system, options, run, result);
  } else {
    attempt([&] { run_named_algorithm(system, options, stop, result); }, stop, result);
  }
  Stop never;
  sort_by_key(result.edges, std::identity(), never);
  run.report(result.value, result.upper_bound);
  return result;
}

}  // namespace locis::detail

namespace locis {

Result solve(const System& system, const Options& options) {
  detail::Stop stop(options);
  return detail::solve(system, options, stop);
}

}  // namespace locis
