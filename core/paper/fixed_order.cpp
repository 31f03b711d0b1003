// FixedOrder and Theorem 3. Each vertex in turn gives its remaining edges to its oracle; the other
// edges of the neighbours that the oracle chose go to the residual.
#include "core/paper/algorithms.hpp"
#include "core/paper/candidates.hpp"

namespace locis::detail {

void fixed_order(PaperInstance& instance, PaperOutcome& outcome) {
  CandidateSet candidates(instance, outcome);
  for (const VertexId vertex : instance.order().vertices) {
    if (candidates.exhausted(vertex)) continue;
    candidates.evaluate(vertex);
    candidates.commit(vertex);
  }
  if (!instance.is_simple_graph()) return;
  const double n = instance.graph().vertex_count();
  outcome.guarantee = {instance.alpha() + n - 2, instance.alpha(), "alpha + n - 2"};
}

}  // namespace locis::detail
