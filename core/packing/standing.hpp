#pragma once

#include <atomic>
#include <mutex>
#include <vector>

#include "core/packing/model.hpp"

namespace locis::detail {

/// The best solution and bound of one model, shared by the threads that work on it.
class Standing {
 public:
  Standing(const Model& model, std::vector<Item> chosen, Weight bound);

  std::vector<Item> chosen() const;
  Weight value() const { return value_; }
  Weight bound() const { return bound_; }

  /// Only solutions heavier than this matter: the value, or more if the caller has a better one.
  Weight to_beat() const { return std::max(value_.load(), floor_.load()); }
  bool settled() const { return bound_ <= to_beat(); }
  void raise_floor(Weight floor);
  /// Takes a true bound.
  void tighten(Weight bound);

  /// Takes items that fit together. Where the two solutions differ, each connected piece comes
  /// from the one that is heavier there, and from the new one on a tie. So a worse solution can
  /// still improve the value. Linear in the model. Throws Stopped unless that is quick to finish.
  void merge(ItemSpan offered, Stop& stop);

 private:
  const Model& model_;
  mutable std::mutex mutex_;
  std::vector<Item> chosen_;
  std::atomic<Weight> value_;
  std::atomic<Weight> bound_;
  std::atomic<Weight> floor_ = 0;
};

}  // namespace locis::detail
