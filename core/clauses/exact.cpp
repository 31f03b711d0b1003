#include "core/clauses/exact.hpp"

#include "core/clauses/clause_form.hpp"
#include "core/clauses/proof/core_search.hpp"
#include "core/support/lists.hpp"
#include "core/system/selection.hpp"

namespace locis::detail {
namespace {

void search(const ClauseForm& form, Incumbent& incumbent, const Run& run) {
  const LazyClauses lazy = [&](Valuation& model, Lists<Literal>& broken, Stop& stop) {
    form.block_dependent_sets(model, broken, stop);
  };
  CoreSearch cores(form.formula(), incumbent, run.seed, run.stop, lazy);
  cores.take_turn(Stop::kUnlimited, run.stop);
}

void improve(const ClauseForm& form, Weight total, Best& best, const Run& run) {
  const auto cost_of = [&](Weight value) { return static_cast<Cost>(total - value); };
  const auto value_of = [&](Cost cost) { return total - static_cast<Weight>(cost); };
  bool started = false;
  Incumbent incumbent([&](const Incumbent::State& state) {
    if (started) run.report(value_of(state.cost), value_of(state.bound));
  });
  // Only the edges' variables are ever read from the incumbent.
  Valuation assignment(form.formula().variable_count + 1, 0);
  for (const EdgeId edge : best.chosen) assignment[variable_of(form.variable_of(edge))] = 1;
  incumbent.offer(assignment, cost_of(best.value));
  incumbent.raise_bound(cost_of(std::min(best.bound, total)));
  started = true;

  const auto keep = [&] {
    const Weight value = value_of(incumbent.copy_to(assignment));
    std::vector<EdgeId> chosen;
    for (std::size_t i = 0; i < form.edges().size(); ++i) {
      if (assignment[i + 1] != 0) chosen.push_back(form.edges()[i]);
    }
    best.chosen = std::move(chosen);
    best.value = value;
    best.bound = value_of(incumbent.bound());
  };
  try {
    search(form, incumbent, run);
  } catch (...) {
    keep();
    throw;
  }
  keep();
}

/// So that a run that stops before CaDiCaL's first model has more than the empty set to show.
void start_greedily(const System& system, Best& best, const Run& run) {
  Selection selection(system);
  const Hypergraph& graph = system.graph();
  for (EdgeId edge = 0; edge < graph.edge_count() && !run.stop.spend(50); ++edge) {
    if (selection.can_add(edge)) selection.add(edge);
  }
  if (selection.value() <= best.value) return;
  best.chosen = selection.edges();
  best.value = selection.value();
  run.report(best.value, best.bound);
}

}  // namespace

void solve_exact(const System& system, Best& best, const Run& run) {
  if (best.chosen.empty()) start_greedily(system, best, run);
  solve_exact(system, all_below(system.graph().edge_count()), best, run);
}

void solve_exact(const System& system, EdgeSpan edges, Best& best, const Run& run) {
  if (best.proved()) return;
  try {
    improve(ClauseForm(system, edges, run.stop), system.graph().weight_of(edges), best, run);
  } catch (const Stopped&) {
    return;  // `best` holds what was found
  }
}

}  // namespace locis::detail
