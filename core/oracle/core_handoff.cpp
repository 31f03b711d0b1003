#include "core/oracle/core_handoff.hpp"

#include <utility>

#include "core/forms/selection.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

/// So that a run that stops before CaDiCaL's first model has more than the empty set to show.
void start_greedily(const System& system, SetIncumbent& incumbent, Stop& stop) {
  Selection selection(system);
  const auto add_what_fits = [&] {
    for (EdgeId edge = 0; edge < system.graph().edge_count(); ++edge) {
      stop.check(50);
      if (selection.can_add(edge)) selection.add(edge);
    }
  };
  keeping_results(add_what_fits, [&] { incumbent.offer(selection.edges(), selection.value()); });
}

}  // namespace

CoreHandoff::CoreHandoff(const System& system, EdgeSpan edges, SetIncumbent& incumbent,
                         std::uint64_t seed, Stop& stop)
    : incumbent_(incumbent),
      total_(system.graph().weight_of(edges)),
      form_(system, edges, stop),
      assignments_([this](const Valuation& assignment, Cost cost, Cost bound) {
        hand_back(assignment, cost, bound);
      }),
      cores_(form_.formula(), assignments_, seed, stop,
             [this](Valuation& model, Lists<Literal>& broken, Stop& own) {
               form_.block_dependent_sets(model, broken, own);
             }) {
  incumbent.tighten(total_);
}

bool CoreHandoff::take_turn(std::uint64_t work, Stop& stop) {
  assignments_.tighten_cutoff(static_cast<Cost>(total_ - incumbent_.cutoff()));
  assignments_.tighten(static_cast<Cost>(total_ - incumbent_.bound()));
  return cores_.take_turn(work, stop);
}

void CoreHandoff::hand_back(const Valuation& assignment, Cost cost, Cost bound) {
  if (cost != kInfiniteCost && total_ - static_cast<Weight>(cost) > incumbent_.value()) {
    std::vector<EdgeId> chosen;
    for (std::size_t i = 0; i < form_.edges().size(); ++i) {
      if (assignment[i + 1] != 0) chosen.push_back(form_.edges()[i]);
    }
    incumbent_.offer(std::move(chosen), total_ - static_cast<Weight>(cost));
  }
  incumbent_.tighten(total_ - static_cast<Weight>(bound));
}

void solve_exact(const System& system, SetIncumbent& incumbent, const Run& run, Stop& stop) {
  run.once(EngineId::cores, incumbent, stop, [&] {
    if (incumbent.value() == 0) start_greedily(system, incumbent, stop);
    if (incumbent.settled()) return;
    CoreHandoff(system, all_below(system.graph().edge_count()), incumbent, run.seed, stop)
        .take_turn(Stop::kUnlimited, stop);
  });
  if (!incumbent.settled()) stop.check();
}

}  // namespace locis::detail
