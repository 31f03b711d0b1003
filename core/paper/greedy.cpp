// Greedy, Theorem 5 and Lemma 4: FixedOrder, with the vertex of the largest answer next.
//
// The arg max is a lazy heap whose keys are earlier answers. With a monotone oracle it finds the
// true maximum. With any oracle, alpha times a key still bounds that vertex's local optimum, which
// is all that the proof uses.
#include <queue>
#include <utility>

#include "core/paper/algorithms.hpp"
#include "core/paper/candidates.hpp"
#include "core/system/local_bound.hpp"

namespace locis::detail {

double greedy_ratio(double alpha, double n) {
  const double spread = (alpha - 1) * (n - 1);
  if (spread >= alpha * (alpha + 1)) return alpha + (2 * alpha - 1) / (2 * alpha) * (n - 1) - 0.5;
  // Rounding must not move a case on the border into the regime with the smaller ratio.
  if (spread >= alpha - 1e-9) return alpha + alpha / (alpha + 1) * (n - 1);
  return n / 2;
}

void greedy(PaperInstance& instance, PaperOutcome& outcome) {
  const auto& vertices = instance.order().vertices;
  CandidateSet candidates(instance, outcome);
  LocalBound local_bound(instance.system());
  // Among equal answers, the lowest vertex of the order goes first.
  std::priority_queue<std::pair<Weight, std::int64_t>> waiting;
  for (std::int64_t rank = 0; rank < std::ssize(vertices); ++rank) {
    waiting.emplace(candidates.evaluate(vertices[rank]), -rank);
  }
  Weight lemma_4_bound = 0;
  while (!waiting.empty()) {
    instance.stop().check(32);
    const std::int64_t rank = -waiting.top().second;
    waiting.pop();
    if (candidates.exhausted(vertices[rank])) continue;
    const Weight answer = candidates.evaluate(vertices[rank]);
    if (!waiting.empty() && answer < waiting.top().first) {
      waiting.emplace(answer, -rank);
    } else {
      lemma_4_bound += local_bound.of(candidates.commit(vertices[rank]), instance.stop());
    }
  }
  outcome.other_bound = lemma_4_bound;
  if (!instance.is_simple_graph()) return;
  outcome.guarantee = {greedy_ratio(instance.alpha(), instance.graph().vertex_count()),
                       instance.alpha(), "rho(alpha, n)"};
}

}  // namespace locis::detail
