// Lemma 17: on a graph with a k-system at every vertex, any maximal set has ratio 2k. No oracle is
// asked. The chosen edges form the local subpartition, and all others the residual.
#include <algorithm>

#include "core/forms/local_helpers.hpp"
#include "core/paper/algorithms.hpp"
#include "core/paper/completion.hpp"

namespace locis::detail {

double largest_k(const PaperInstance& instance) {
  double k = 1;
  for (VertexId vertex = 0; vertex < instance.graph().vertex_count(); ++vertex) {
    k = std::max(k, instance.k(vertex));
  }
  return k;
}

void maximal_set(PaperInstance& instance, PaperOutcome& outcome) {
  complete(instance, outcome.chosen);
  for (const EdgeId edge : outcome.chosen) outcome.owner[edge] = instance.graph().ends(edge)[0];
  outcome.parts_bound = instance.graph().weight_of(outcome.chosen);
  if (!instance.graph().is_graph() || !instance.graph().has_unit_weights()) return;
  const double k = largest_k(instance);
  outcome.other_bound = scaled_bound(2 * outcome.parts_bound, k, kMaxTotalWeight);
  outcome.guarantee = {2 * k, 1, "2 * k"};
}

}  // namespace locis::detail
