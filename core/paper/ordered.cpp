// OrderedApprox on graphs, and Theorem 9. Its loop is in ordered_sweep.cpp.
#include "core/paper/algorithms.hpp"
#include "core/paper/ordered_sweep.hpp"

namespace locis::detail {

void ordered_approx(PaperInstance& instance, PaperOutcome& outcome) {
  Collector collector(instance, instance.is_simple_graph(), outcome.chosen);
  outcome.parts_bound = OrderedSweep(instance, outcome.owner).run(instance.edges(), collector);
  if (!instance.is_simple_graph()) return;
  outcome.guarantee = {instance.alpha() + 2 * instance.gamma() - 2, instance.alpha(),
                       "alpha + 2 * gamma - 2"};
}

}  // namespace locis::detail
