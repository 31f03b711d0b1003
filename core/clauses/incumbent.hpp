#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <utility>

#include "core/clauses/formula.hpp"

namespace locis::detail {

/// The best assignment and the best lower bound, shared by all engines and threads.
class Incumbent {
 public:
  struct State {
    const Valuation& assignment;
    Cost cost;
    Cost bound;
  };
  /// Told of each better cost or bound, never twice at once.
  using Listener = std::function<void(const State&)>;

  explicit Incumbent(Listener listener = [](const State&) {}) : listener_(std::move(listener)) {}

  /// kInfiniteCost until an assignment satisfies the hard clauses.
  Cost cost() const { return cost_; }
  /// Never above the cost. kInfiniteCost if the hard clauses cannot be satisfied.
  Cost bound() const { return bound_; }
  bool has_assignment() const { return cost_ != kInfiniteCost; }
  bool settled() const { return bound_ >= cost_; }

  /// Copies the assignment, and returns its cost.
  Cost copy_to(Valuation& assignment) const {
    const std::lock_guard lock(mutex_);
    assignment = assignment_;
    return cost_;
  }

  /// Keeps an assignment that satisfies the hard clauses, if it is better.
  void offer(const Valuation& assignment, Cost cost) {
    const std::lock_guard lock(mutex_);
    if (cost >= cost_) return;
    assignment_ = assignment;
    cost_ = cost;
    listener_({assignment_, cost_, bound_});
  }

  /// Takes a bound that holds for every assignment better than the incumbent. So kInfiniteCost
  /// says that there is none.
  void raise_bound(Cost bound) {
    const std::lock_guard lock(mutex_);
    if (bound > cost_) bound = cost_;
    if (bound <= bound_) return;
    bound_ = bound;
    listener_({assignment_, cost_, bound_});
  }

 private:
  Listener listener_;
  mutable std::mutex mutex_;
  Valuation assignment_;
  std::atomic<Cost> cost_ = kInfiniteCost;
  std::atomic<Cost> bound_ = 0;
};

}  // namespace locis::detail
