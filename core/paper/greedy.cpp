// Greedy, Theorem 5 and Lemma 4: FixedOrder, with the vertex of the largest answer next.
//
// The arg max is a lazy heap whose keys are earlier answers. With a monotone oracle it finds the
// true maximum. With any oracle, alpha times a key still bounds that vertex's local optimum, which
// is all that the proof uses.
#include <queue>
#include <utility>

#include "core/forms/local_bound.hpp"
#include "core/paper/algorithms.hpp"
#include "core/paper/candidates.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

struct Key {
  Weight answer;
  std::uint32_t rank;

  /// Among equal answers, the lowest vertex of the order goes first.
  bool operator<(const Key& other) const {
    return std::pair(answer, other.rank) < std::pair(other.answer, rank);
  }
};

/// Most vertices are exhausted before their turn, so the first answers are only sorted, and just
/// the later ones pay for a heap.
class AnswerQueue {
 public:
  AnswerQueue(PaperInstance& instance, CandidateSet& candidates)
      : first_(instance.graph().vertex_count()) {
    for (VertexId vertex = 0; vertex < first_.size(); ++vertex) {
      const std::uint32_t rank = instance.order().rank[vertex];
      first_[first_.size() - 1 - rank] = {candidates.evaluate(vertex), rank};
    }
    sort_by_key(
        first_, [](const Key& key) { return key.answer; }, instance.stop());
  }

  bool empty() const { return first_.empty() && later_.empty(); }
  const Key& top() const { return is_later_on_top() ? later_.top() : first_.back(); }
  void push(Key key) { later_.push(key); }
  std::uint32_t pop() {
    const std::uint32_t rank = top().rank;
    is_later_on_top() ? later_.pop() : first_.pop_back();
    return rank;
  }

 private:
  bool is_later_on_top() const {
    return first_.empty() || (!later_.empty() && first_.back() < later_.top());
  }

  std::vector<Key> first_;
  std::priority_queue<Key> later_;
};

}  // namespace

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
  AnswerQueue waiting(instance, candidates);
  Weight lemma_4_bound = 0;
  while (!waiting.empty()) {
    instance.stop().check(16);
    const std::uint32_t rank = waiting.pop();
    if (candidates.exhausted(vertices[rank])) continue;
    const Weight answer = candidates.evaluate(vertices[rank]);
    if (!waiting.empty() && answer < waiting.top().answer) {
      waiting.push({answer, rank});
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
