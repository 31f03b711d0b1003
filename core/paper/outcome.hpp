#pragma once

#include <optional>
#include <vector>

#include "core/forms/selection.hpp"
#include "core/paper/instance.hpp"

namespace locis::detail {

/// What an algorithm of the paper builds. `chosen` is independent at every moment, so it can be
/// used after Stopped.
struct PaperOutcome {
  std::vector<EdgeId> chosen;
  /// The local subpartition, as in Subpartition::owner.
  std::vector<VertexId> owner;
  /// The sum of the oracles' bounds on the parts: Lemma 2's alpha |I|, or less.
  Weight parts_bound = 0;
  /// A further bound that the algorithm's own analysis gives.
  Weight other_bound = kMaxTotalWeight;
  /// For unit weights, where the theorem's conditions hold.
  std::optional<Guarantee> guarantee;

  /// With every edge in the residual.
  void begin(const PaperInstance& instance) {
    owner.resize(instance.graph().edge_count());
    for (EdgeId edge = 0; edge < owner.size(); ++edge) {
      owner[edge] = instance.removed(edge) ? Subpartition::kRemoved : Subpartition::kResidual;
    }
  }
};

/// Collects the oracles' answers. Where a theorem's conditions fail their union can be dependent,
/// and then each edge is tested before it is taken.
class Collector {
 public:
  Collector(const PaperInstance& instance, bool conditions_hold, std::vector<EdgeId>& chosen)
      : chosen_(chosen) {
    if (!conditions_hold) guard_.emplace(instance.system());
  }

  void take(EdgeSpan answer) {
    for (const EdgeId edge : answer) {
      if (guard_ && !guard_->can_add(edge)) continue;
      if (guard_) guard_->add(edge);
      chosen_.push_back(edge);
    }
  }

 private:
  std::vector<EdgeId>& chosen_;
  std::optional<Selection> guard_;
};

}  // namespace locis::detail
