#pragma once

#include <memory>
#include <mutex>
#include <optional>

#include "core/packing/conflicts.hpp"
#include "core/packing/proof/relaxation.hpp"
#include "core/packing/standing.hpp"

namespace locis::detail {

/// What search and proof share about one connected part of a kernel.
class Component {
 public:
  /// Starts from the better of a greedy solution and what fits of `start`, with the quick bound.
  /// Throws Stopped.
  Component(Packing packing, ItemSpan start, Stop& stop);

  /// Finds the conflicts, and grows the rows to cliques. Once, before any thread searches.
  void prepare(Stop& stop);

  const Model& model() const { return model_; }
  const Conflicts& conflicts() const { return *conflicts_; }
  Standing& standing() { return standing_; }
  const Standing& standing() const { return standing_; }

  /// The relaxation as the proof last published it, if it has.
  std::shared_ptr<const LinearRelaxation> guide() const {
    const std::lock_guard lock(mutex_);
    return guide_;
  }
  void publish(std::shared_ptr<const LinearRelaxation> guide) {
    const std::lock_guard lock(mutex_);
    guide_.swap(guide);
  }

 private:
  Model model_;
  Standing standing_;
  std::optional<Conflicts> conflicts_;
  mutable std::mutex mutex_;
  std::shared_ptr<const LinearRelaxation> guide_;
};

}  // namespace locis::detail
