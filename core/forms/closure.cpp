#include "core/forms/closure.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

using Node = std::uint32_t;

/// Weight flows along the implications to the nodes that lack some. At any moment, the nodes that
/// can reach none of those are a closure, and weigh what excess they hold.
class Preflow {
 public:
  Preflow(std::vector<Weight> weights, std::span<const Implication> implications, Stop& stop)
      : stop_(stop), excess_(std::move(weights)), flows_(implications.size(), 0) {
    arcs_ = group<Arc>(excess_.size(), [&](const auto& emit) {
      stop.check(2 * implications.size());
      for (std::uint32_t index = 0; index < implications.size(); ++index) {
        const auto [premise, consequence] = implications[index];
        emit(premise, Arc{consequence, index, true});
        emit(consequence, Arc{premise, index, false});
      }
    });
  }

  /// Finds each node's distance to a lack, and queues the excess that has one. False if none has.
  bool label() {
    distances_.assign(excess_.size(), kNone);
    queue_.clear();
    for (Node node = 0; node < excess_.size(); ++node) {
      if (excess_[node] >= 0) continue;
      distances_[node] = 0;
      queue_.push_back(node);
    }
    stop_.check(excess_.size() / 2);
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      const Node node = queue_[next];
      stop_.check(2 + arcs_[node].size());
      for (const Arc arc : arcs_[node]) {
        if (distances_[arc.head] != kNone || (arc.is_forward && flows_[arc.index] == 0)) continue;
        distances_[arc.head] = distances_[node] + 1;
        queue_.push_back(arc.head);
      }
    }
    std::erase_if(queue_, [&](Node node) { return excess_[node] <= 0; });
    std::ranges::reverse(queue_);
    return !queue_.empty();
  }

  /// Moves excess for about as long as labelling takes, after which the distances are stale.
  void push() {
    const std::uint64_t end = stop_.spent() + 2 * (excess_.size() + arcs_.entries().size());
    for (std::size_t next = 0; next < queue_.size() && stop_.spent() < end; ++next)
      discharge(queue_[next]);
  }

  bool is_in_closure(Node node) const { return distances_[node] == kNone; }
  Weight excess(Node node) const { return excess_[node]; }

 private:
  struct Arc {
    Node head;
    std::uint32_t index;
    bool is_forward;
  };

  void discharge(Node node) {
    stop_.check(4 + arcs_[node].size());
    std::uint32_t nearest = kNone;
    for (const Arc arc : arcs_[node]) {
      if (!arc.is_forward && flows_[arc.index] == 0) continue;
      if (distances_[arc.head] >= distances_[node]) {
        nearest = std::min(nearest, distances_[arc.head]);
        continue;
      }
      const Weight sent =
          arc.is_forward ? excess_[node] : std::min(excess_[node], flows_[arc.index]);
      flows_[arc.index] += arc.is_forward ? sent : -sent;
      if (excess_[arc.head] <= 0 && excess_[arc.head] + sent > 0) queue_.push_back(arc.head);
      excess_[arc.head] += sent;
      excess_[node] -= sent;
      if (excess_[node] == 0) return;
    }
    if (nearest == kNone) return;
    distances_[node] = nearest + 1;
    queue_.push_back(node);
  }

  Stop& stop_;
  std::vector<Weight> excess_;
  std::vector<Weight> flows_;
  Lists<Arc> arcs_;
  std::vector<std::uint32_t> distances_;
  std::vector<Node> queue_;
};

}  // namespace

std::vector<bool> heaviest_closure(std::vector<Weight> weights,
                                   std::span<const Implication> implications, unsigned most_rounds,
                                   Stop& stop) {
  std::vector<bool> closure(weights.size());
  Preflow preflow(std::move(weights), implications, stop);
  for (unsigned round = 0; preflow.label() && round < most_rounds; ++round) preflow.push();
  Weight left_out = 0;
  for (Node node = 0; node < closure.size(); ++node) {
    closure[node] = preflow.is_in_closure(node);
    if (!closure[node]) left_out += preflow.excess(node);
  }
  if (left_out >= 0) closure.assign(closure.size(), true);
  return closure;
}

}  // namespace locis::detail
