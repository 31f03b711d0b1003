#include "core/oracle/solve_oracle.hpp"

#include <stdexcept>

#include "core/forms/crossover.hpp"
#include "core/forms/local_bound.hpp"
#include "core/oracle/exchange_search.hpp"
#include "core/oracle/share_bound.hpp"
#include "core/oracle/small_components.hpp"
#include "core/oracle/split_bound.hpp"
#include "core/polynomial/intersection.hpp"
#include "core/run/scheduler.hpp"
#include "core/run/tuning/oracle.hpp"

namespace locis::detail {
namespace {

class OracleRun {
 public:
  OracleRun(const System& system, SetIncumbent& incumbent, const Run& run, Stop& stop)
      : system_(system),
        graph_(system.graph()),
        incumbent_(incumbent),
        run_(run),
        components_(graph_, stop),
        bounds_(graph_, components_, incumbent) {}

  /// The steps that need one turn each.
  void begin(bool is_matchoid_on_graph, Stop& stop) {
    run_.once(EngineId::local_bound, incumbent_, stop, [&] { bound_by_local_optima(stop); });
    // With unit weights the search often meets the bound from the local ranks.
    const bool intersection_proves = is_matchoid_on_graph && components_.all_bipartite();
    if (!intersection_proves && graph_.has_unit_weights()) descend(stop);
    if (is_matchoid_on_graph && (!incumbent_.settled() || run_.certificate != nullptr)) {
      try {
        Stop share = stop.share(tuning::kShareOfIntersection);
        run_.once(EngineId::intersection, incumbent_, share, [&] { relax(share); });
      } catch (const Stopped&) {
        stop.check();
      }
    }
    descend(stop);
  }

  void take_turns(Stop& stop) {
    const std::uint64_t sweep = tuning::kSweepWorkPerEnd * graph_.all_ends().entries().size();
    Scheduler scheduler(
        incumbent_, run_,
        {tuning::kLeastOracleTurn + tuning::kSweepsPerTurn * sweep, tuning::kOracleTurnGrowth});
    Random seeds(run_.seed);
    for (const LineupEntry entry : line_up(InstanceKind::oracle, run_, run_.threads)) {
      const auto create = [this, entry, seed = seeds.next()](Stop& own) {
        return create_engine(entry.engine, seed, own);
      };
      scheduler.add(entry.engine, entry.share, {create});
    }
    run_to_end(scheduler, run_.threads, stop);
  }

 private:
  std::unique_ptr<Engine> create_engine(EngineId engine, std::uint64_t seed, Stop& stop) {
    using enum ExchangeSearch::Move;
    switch (engine) {
      case EngineId::lagrangian:
        if (graph_.is_graph() || !is_matchoid(system_, stop)) return nullptr;
        return std::make_unique<SplitBound>(system_, components_, bounds_);
      case EngineId::cores:
        return cores_on_small_components(system_, components_, bounds_, incumbent_,
                                         run_.nested(seed));
      case EngineId::exchange_annealing:
        return std::make_unique<ExchangeSearch>(system_, bounds_, incumbent_, annealing, seed);
      case EngineId::exchange:
        return std::make_unique<ExchangeSearch>(system_, bounds_, incumbent_, descent, seed);
      default:
        throw std::logic_error("the lineup has an engine that does not work on the oracle form");
    }
  }

  void bound_by_local_optima(Stop& stop) {
    LocalBound local(system_);
    std::vector<Weight> bounds;
    for (std::uint32_t component = 0; component < components_.count(); ++component) {
      bounds.push_back(local.of(components_.items[component], stop));
    }
    bounds_.tighten(bounds);
    if (!graph_.is_graph()) bounds_.tighten(share_bounds(system_, components_, stop));
  }

  void descend(Stop& stop) {
    if (incumbent_.settled()) return;
    run_.once(EngineId::exchange, incumbent_, stop, [&] {
      ExchangeSearch(system_, bounds_, incumbent_, ExchangeSearch::Move::descent, run_.seed)
          .descend(tuning::kIdleRoundsAtTheStart, Stop::kUnlimited, stop);
    });
  }

  void relax(Stop& stop) {
    const Intersection relaxed = intersect(system_, components_, stop);
    std::vector<Weight> bounds(components_.count(), 0);
    for (std::uint32_t component = 0; component < components_.count(); ++component) {
      for (const EdgeId edge : components_.items[component]) {
        bounds[component] += relaxed.times_taken(edge) * graph_.weight(edge);
      }
      if (!components_.bipartite[component]) bounds[component] /= 2;
    }
    bounds_.tighten(bounds);
    cross_into(incumbent_, rounded(relaxed, stop), graph_, stop);
    if (run_.certificate != nullptr) {
      *run_.certificate = certificate_of(relaxed, graph_, components_, stop);
    }
  }

  /// The edges that the relaxation takes in full, then those that it takes by half.
  std::vector<EdgeId> rounded(const Intersection& relaxed, Stop& stop) const {
    Selection selection(system_);
    for (const unsigned times : {2, 1}) {
      for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
        if (relaxed.times_taken(edge) != times) continue;
        stop.check(40);
        if (selection.can_add(edge)) selection.add(edge);
      }
    }
    return selection.edges();
  }

  const System& system_;
  const Hypergraph& graph_;
  SetIncumbent& incumbent_;
  const Run& run_;
  Bipartition components_;
  ComponentBounds bounds_;
};

bool is_matchoid_on_graph(const System& system, Stop& stop) {
  return system.graph().is_graph() && is_matchoid(system, stop);
}

}  // namespace

void solve_oracle_form(const System& system, SetIncumbent& incumbent, const Run& run, Stop& stop) {
  OracleRun oracle(system, incumbent, run, stop);
  oracle.begin(is_matchoid_on_graph(system, stop), stop);
  if (!incumbent.settled()) oracle.take_turns(stop);
}

bool solve_as_matchoid(const System& system, SetIncumbent& incumbent, const Run& run, Stop& stop) {
  if (!is_matchoid_on_graph(system, stop)) return false;
  OracleRun(system, incumbent, run, stop).begin(true, stop);
  return incumbent.settled();
}

}  // namespace locis::detail
