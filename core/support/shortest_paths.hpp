// The bookkeeping of Dijkstra's algorithm, for many short searches in one large implicit graph.
// Among equally short paths it prefers the one with the fewest arcs.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <tuple>
#include <vector>

#include "core/support/index_sets.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

class ShortestPaths {
 public:
  struct Label {
    Weight distance = 0;
    std::uint32_t arcs = 0;
    /// The caller's name for the last step of the path.
    std::uint32_t via = kNone;
  };

  explicit ShortestPaths(std::size_t nodes) : labels_(nodes), reached_(nodes) {}

  /// Starts a search that looks only for paths shorter than `limit`.
  void restart(Weight limit) {
    reached_.clear();
    heap_.clear();
    settled_.clear();
    limit_ = limit;
  }
  Weight limit() const { return limit_; }
  /// True if that is below the present limit.
  bool lower_limit(Weight limit) {
    if (limit >= limit_) return false;
    limit_ = limit;
    return true;
  }

  bool would_improve(std::uint32_t node, const Label& label) const {
    const Label& known = labels_[node];
    return label.distance < limit_ &&
           (!reached_.contains(node) ||
            std::tie(label.distance, label.arcs) < std::tie(known.distance, known.arcs));
  }
  /// True if the node takes the label.
  bool offer(std::uint32_t node, const Label& label) {
    if (!would_improve(node, label)) return false;
    reached_.insert(node);
    labels_[node] = label;
    heap_.emplace_back(label.distance, label.arcs, node);
    std::ranges::push_heap(heap_, std::greater<>());
    return true;
  }

  /// The nearest node that is not settled yet, while one is below the limit.
  std::optional<std::uint32_t> settle_next() {
    while (!heap_.empty() && std::get<0>(heap_.front()) < limit_) {
      const auto [distance, arcs, node] = heap_.front();
      std::ranges::pop_heap(heap_, std::greater<>());
      heap_.pop_back();
      if (distance != labels_[node].distance || arcs != labels_[node].arcs) continue;
      settled_.push_back(node);
      return node;
    }
    return std::nullopt;
  }

  void prefetch(std::uint32_t node) const { __builtin_prefetch(&labels_[node]); }
  const Label& label(std::uint32_t node) const { return labels_[node]; }
  const std::vector<std::uint32_t>& settled() const { return settled_; }

 private:
  std::vector<Label> labels_;
  Marks reached_;
  std::vector<std::tuple<Weight, std::uint32_t, std::uint32_t>> heap_;
  std::vector<std::uint32_t> settled_;
  Weight limit_ = 0;
};

}  // namespace locis::detail
