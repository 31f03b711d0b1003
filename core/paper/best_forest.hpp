#pragma once

#include <vector>

#include "core/paper/ordered_sweep.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {

/// The second half of both forms of DecomApprox: OrderedApprox on each forest (a set of width 1),
/// keeping the best. The other forests are the residual, and the forests' bounds add up to one for
/// the whole.
inline void keep_best_forest(PaperInstance& instance,
                             const std::vector<std::uint32_t>& forest_of_edge,
                             std::uint32_t forest_count, PaperOutcome& outcome) {
  const Hypergraph& graph = instance.graph();
  const auto forests = group<EdgeId>(forest_count, [&](const auto& emit) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      instance.stop().check();
      if (!instance.removed(edge)) emit(forest_of_edge[edge], edge);
    }
  });
  OrderedSweep sweep(instance, outcome.owner);
  std::vector<EdgeId> chosen;
  std::uint32_t best_forest = 0;
  Weight best_value = -1;
  Weight sum_of_bounds = 0;
  for (std::uint32_t forest = 0; forest < forests.size(); ++forest) {
    chosen.clear();
    Collector collector(instance, true, chosen);
    const Weight bound = sweep.run(forests[forest], collector);
    sum_of_bounds += bound;  // at width 1 there is no residual
    if (graph.weight_of(chosen) <= best_value) continue;
    best_forest = forest;
    best_value = graph.weight_of(chosen);
    outcome.parts_bound = bound;
    outcome.chosen.swap(chosen);
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (instance.removed(edge) || forest_of_edge[edge] == best_forest) continue;
    outcome.owner[edge] = Subpartition::kResidual;
  }
  outcome.other_bound = sum_of_bounds;
}

}  // namespace locis::detail
