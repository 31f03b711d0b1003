#include "core/exchange/solve_by_exchange.hpp"

#include <algorithm>

#include "core/clauses/exact.hpp"
#include "core/exchange/annealing.hpp"
#include "core/exchange/augmenting.hpp"
#include "core/exchange/share_bound.hpp"
#include "core/exchange/split_bound.hpp"
#include "core/exchange/standings.hpp"
#include "core/matroids/intersection.hpp"
#include "core/support/parallel.hpp"
#include "core/system/local_bound.hpp"

namespace locis::detail {
namespace {

constexpr std::uint64_t kSweepWorkPerEnd = 20;
constexpr std::uint64_t kFirstProofWork = 100'000;
constexpr std::size_t kMostEdgesToProve = 2'000;
constexpr std::uint64_t kMostSplitRounds = 256;
constexpr unsigned kIdleRoundsBeforeHeat = 4;
constexpr double kMildHeat = 0.06;
constexpr double kFullHeat = 0.25;

/// One thread's search in the open parts. Each step starts from the best set and merges into it.
class Searcher {
 public:
  Searcher(const System& system, Standings& standings, std::uint64_t seed, Stop& stop)
      : graph_(system.graph()),
        standings_(standings),
        stop_(stop),
        random_(seed),
        selection_(system),
        annealing_(graph_, selection_, random_),
        augmenting_(graph_, selection_) {}

  /// Sweeps of equal exchanges, which move the gaps around, and augmenting sequences in turn.
  void descend(unsigned idle_rounds) {
    if (!start()) return;
    for (unsigned idle = 0; idle < idle_rounds && selection_.value() < goal_ && !stop_.spend();) {
      const Weight before = selection_.value();
      annealing_.cool(edges_, 0, sweep_work(), stop_);
      if (graph_.is_graph()) augmenting_.pass(edges_, stop_);
      idle = selection_.value() > before ? 0 : idle + 1;
    }
    finish();
  }

  void anneal(double heat, std::uint64_t sweeps) {
    if (!start()) return;
    annealing_.cool(edges_, heat, sweeps * sweep_work(), stop_);
    annealing_.cool(edges_, 0, sweep_work(), stop_);
    if (graph_.is_graph()) augmenting_.pass(edges_, stop_);
    finish();
  }

  /// Rounds the relaxation: the edges that it takes in full, then those that it takes by half.
  void round(const Intersection& relaxed) {
    for (const EdgeId edge : selection_.edges()) selection_.remove(edge);
    for (const unsigned times : {2, 1}) {
      for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
        if (relaxed.times_taken(edge) != times) continue;
        stop_.check(40);
        if (selection_.can_add(edge)) selection_.add(edge);
      }
    }
    finish();
  }

 private:
  std::uint64_t sweep_work() const { return kSweepWorkPerEnd * ends_; }

  bool start() {
    if (standings_.proved()) return false;
    edges_.clear();
    ends_ = 0;
    for (const std::uint32_t part : standings_.open_parts()) {
      for (const EdgeId edge : standings_.edges_of(part)) {
        stop_.check(2);
        edges_.push_back(edge);
        ends_ += graph_.ends(edge).size();
      }
    }
    goal_ = standings_.load(selection_, stop_);
    return true;
  }

  void finish() {
    standings_.merge(selection_.edges());
    stop_.check(graph_.edge_count());
  }

  const Hypergraph& graph_;
  Standings& standings_;
  Stop& stop_;
  Random random_;
  Selection selection_;
  Annealing annealing_;
  AugmentingSearch augmenting_;
  std::vector<EdgeId> edges_;
  std::uint64_t ends_ = 0;
  Weight goal_ = 0;
};

std::vector<Weight> bounds_from(const Intersection& relaxed, const Hypergraph& graph,
                                const Parts& parts, const Standings& standings) {
  std::vector<Weight> bounds(parts.count(), 0);
  for (std::uint32_t part = 0; part < parts.count(); ++part) {
    for (const EdgeId edge : standings.edges_of(part)) {
      bounds[part] += relaxed.times_taken(edge) * graph.weight(edge);
    }
    if (!parts.bipartite[part]) bounds[part] /= 2;
  }
  return bounds;
}

class ExchangeSolver {
 public:
  ExchangeSolver(const System& system, Best& best, const Run& run)
      : system_(system),
        best_(best),
        run_(run),
        parts_(parts_of(system.graph(), run.stop)),
        standings_(system.graph(), parts_, best, run) {}

  void begin(bool has_relaxation) {
    bound_by_local_optima();
    Searcher searcher(system_, standings_, run_.seed, run_.stop);
    // With unit weights the search often meets the bound from the local ranks.
    const bool intersection_proves = has_relaxation && parts_.all_bipartite();
    const bool search_may_prove = !intersection_proves && system_.graph().has_unit_weights();
    if (search_may_prove) searcher.descend(kIdleRoundsBeforeHeat);
    if (has_relaxation && (!best_.proved() || run_.wants_certificate)) relax(searcher);
    searcher.descend(kIdleRoundsBeforeHeat);
  }

  void take_turns(unsigned thread, Stop& stop) {
    Searcher searcher(system_, standings_, mix(run_.seed) + thread, stop);
    std::optional<SplitBound> split;
    if (thread == 0 && !system_.graph().is_graph() && is_matchoid(system_, stop))
      split.emplace(system_, parts_);
    for (std::uint64_t effort = 1; !standings_.proved(); effort = std::min(2 * effort, 1UL << 24)) {
      if (split) standings_.tighten(split->improve(std::min(4 * effort, kMostSplitRounds), stop));
      if (thread == 0) prove_small_parts(effort * kFirstProofWork, stop);
      searcher.anneal(kMildHeat, 8 * effort);
      searcher.anneal(kFullHeat, 16 * effort);
      searcher.descend(kIdleRoundsBeforeHeat * effort);
    }
  }

 private:
  void bound_by_local_optima() {
    LocalBound local(system_);
    std::vector<Weight> bounds;
    for (std::uint32_t part = 0; part < parts_.count(); ++part) {
      bounds.push_back(local.of(standings_.edges_of(part), run_.stop));
    }
    standings_.tighten(bounds);
    if (!system_.graph().is_graph()) standings_.tighten(share_bounds(system_, parts_, run_.stop));
  }

  /// Leaves a share of the run for the search, in case the instance is too large for this.
  void relax(Searcher& searcher) {
    Intersection relaxed;
    try {
      Stop stop = run_.stop.share(0.7);
      relaxed = intersect(system_, parts_, stop);
    } catch (const Stopped&) {
      return;
    }
    standings_.tighten(bounds_from(relaxed, system_.graph(), parts_, standings_));
    searcher.round(relaxed);
    if (run_.wants_certificate) {
      best_.certificate = certificate_of(relaxed, system_.graph(), parts_, run_.stop);
    }
  }

  void prove_small_parts(std::uint64_t work, Stop& stop) {
    for (const std::uint32_t part : standings_.open_parts()) {
      const EdgeSpan edges = standings_.edges_of(part);
      if (edges.size() > kMostEdgesToProve) continue;
      if (stop.spend(edges.size())) break;
      Best result = standings_.best_of(part);
      Stop turn = stop.slice(work);
      solve_exact(system_, edges, result, {.stop = turn, .seed = run_.seed + work});
      standings_.note(part, result);
    }
    standings_.publish();
  }

  const System& system_;
  Best& best_;
  const Run& run_;
  Parts parts_;
  Standings standings_;
};

bool is_matchoid_on_graph(const System& system, Stop& stop) {
  return system.graph().is_graph() && is_matchoid(system, stop);
}

}  // namespace

void solve_by_exchange(const System& system, Best& best, const Run& run) {
  ExchangeSolver solver(system, best, run);
  solver.begin(is_matchoid_on_graph(system, run.stop));
  if (best.proved()) return;
  race(run.threads, run.stop,
       [&](unsigned thread, Stop& stop) { solver.take_turns(thread, stop); });
}

bool solve_as_matchoid(const System& system, Best& best, const Run& run) {
  if (!is_matchoid_on_graph(system, run.stop)) return false;
  ExchangeSolver(system, best, run).begin(true);
  return best.proved();
}

}  // namespace locis::detail
