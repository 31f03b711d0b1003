// The best solution and the best bound of one problem, shared by the engines and threads on it.
#pragma once

#include <atomic>
#include <cassert>
#include <cstdint>
#include <functional>
#include <mutex>
#include <utility>
#include <vector>

#include "core/run/turn.hpp"
#include "core/support/wide.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

/// It is valid at every moment, so a limit, a signal or a failed allocation can end a run anywhere.
///
/// `Sense` gives the types `Solution` and `Value`, the order `better`, and the values `kWorst` and
/// `kBest` that the value and the bound start from.
template <class Sense>
class Incumbent final : public Gap {
 public:
  using Solution = typename Sense::Solution;
  using Value = typename Sense::Value;
  /// Told of each better value or bound once it is held here, and never twice at once.
  using Listener = std::function<void(const Solution& solution, Value value, Value bound)>;

  explicit Incumbent(Listener listener = nullptr) : listener_(std::move(listener)) {}

  Value value() const { return value_; }
  /// No solution is better.
  Value bound() const { return bound_; }
  /// Only better solutions matter. It is the value, unless the caller has a better one elsewhere.
  Value cutoff() const { return cutoff_; }

  std::uint64_t gap() const override {
    const Value bound = bound_;
    const Value cutoff = cutoff_;
    if (!Sense::better(bound, cutoff)) return 0;
    return static_cast<std::uint64_t>(bound > cutoff ? bound - cutoff : cutoff - bound);
  }

  Solution solution() const {
    const std::lock_guard lock(mutex_);
    return solution_;
  }
  /// Copies the solution, and returns the value that goes with it.
  Value copy_to(Solution& solution) const {
    const std::lock_guard lock(mutex_);
    solution = solution_;
    return value_;
  }
  /// For the end of a run: it allocates nothing, and leaves no solution behind.
  Solution release_solution() { return std::move(solution_); }

  /// Keeps a feasible solution if it is better.
  template <class Offered>
  void offer(Offered&& solution, Value value) {
    const std::lock_guard lock(mutex_);
    if (!Sense::better(value, value_)) return;
    solution_ = std::forward<Offered>(solution);
    take_value(value);
  }

  /// The same, but also if it is as good, so that a search can cross plateaus.
  void offer_on_tie(Solution solution, Value value) {
    const std::lock_guard lock(mutex_);
    if (!Sense::better(value_, value)) replace(std::move(solution), value);
  }
  /// Replaces the solution by the pair (solution, value) that `revised` makes of it, which is no
  /// worse. No other thread comes between.
  template <class Revision>
  void revise(const Revision& revised) {
    const std::lock_guard lock(mutex_);
    auto [solution, value] = revised(std::as_const(solution_));
    assert(!Sense::better(value_, value));
    replace(std::move(solution), value);
  }

  void tighten_cutoff(Value cutoff) {
    const std::lock_guard lock(mutex_);
    if (Sense::better(cutoff, cutoff_)) cutoff_ = cutoff;
  }

  /// Takes a bound that holds for every solution.
  void tighten(Value bound) {
    const std::lock_guard lock(mutex_);
    assert(!Sense::better(value_, bound));
    if (!Sense::better(bound_, bound)) return;
    bound_ = bound;
    Turn::credit_bound(*this);
    if (listener_) listener_(solution_, value_, bound_);
  }
  /// Takes a bound that holds only for the solutions that beat the cutoff.
  void tighten_past_cutoff(Value bound) {
    const Value cutoff = cutoff_;
    tighten(Sense::better(bound, cutoff) ? bound : cutoff);
  }
  /// No solution beats the cutoff.
  void close() { tighten(cutoff_); }

 private:
  void replace(Solution solution, Value value) {
    solution_ = std::move(solution);
    if (value != value_) take_value(value);
  }
  void take_value(Value value) {
    assert(!Sense::better(value, bound_));
    value_ = value;
    if (Sense::better(value, cutoff_)) {
      cutoff_ = value;
      Turn::credit_value(*this);
    }
    if (listener_) listener_(solution_, value_, bound_);
  }

  Listener listener_;
  mutable std::mutex mutex_;
  Solution solution_;
  std::atomic<Value> value_ = Sense::kWorst;
  std::atomic<Value> cutoff_ = Sense::kWorst;
  std::atomic<Value> bound_ = Sense::kBest;
};

/// The value and the bound of a problem as sums over its components, or one component's terms.
struct ComponentSums {
  Wide value = 0;
  Wide bound = 0;

  /// Replaces the terms that a component has `counted` so far.
  void update(ComponentSums& counted, ComponentSums latest) {
    value += latest.value - std::exchange(counted.value, latest.value);
    bound += latest.bound - std::exchange(counted.bound, latest.bound);
  }
};

/// Edges of a system or items of a packing. The empty set is always feasible.
struct HeaviestSet {
  using Solution = std::vector<std::uint32_t>;
  using Value = Weight;
  static constexpr Value kWorst = 0;
  static constexpr Value kBest = kMaxTotalWeight;
  static bool better(Value a, Value b) { return a > b; }
};

using SetIncumbent = Incumbent<HeaviestSet>;

}  // namespace locis::detail
