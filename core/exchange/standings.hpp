// The best set and bound of each part of a system, shared by the threads that improve them.
#pragma once

#include <mutex>
#include <vector>

#include "core/support/run.hpp"
#include "core/system/parts.hpp"
#include "core/system/selection.hpp"

namespace locis::detail {

/// Keeps a `Best` up to date. A call that speaks of all parts takes linear time.
class Standings {
 public:
  /// Throws Stopped.
  Standings(const Hypergraph& graph, const Parts& parts, Best& best, const Run& run);

  EdgeSpan edges_of(std::uint32_t part) const { return edges_[part]; }
  bool proved() const;
  /// The parts whose bound is above their value.
  std::vector<std::uint32_t> open_parts() const;
  Best best_of(std::uint32_t part) const;
  /// Makes the selection the best set, and returns the bound. Throws Stopped.
  Weight load(Selection& selection, Stop& stop) const;

  /// Takes from another independent set each piece in which it is no lighter.
  void merge(EdgeSpan other);
  void tighten(const std::vector<Weight>& bounds);
  /// Takes a result for one part. It reaches `Best` with the next `publish`.
  void note(std::uint32_t part, const Best& result);
  void publish();

 private:
  std::uint32_t part_of(EdgeId edge) const { return parts_.of_vertex[graph_.ends(edge)[0]]; }
  void toggle(EdgeId edge);

  const Hypergraph& graph_;
  const Parts& parts_;
  Best& best_;
  const Run& run_;
  mutable std::mutex mutex_;
  Lists<EdgeId> edges_;
  std::vector<bool> is_chosen_;
  std::vector<Weight> values_;
  std::vector<Weight> bounds_;
};

}  // namespace locis::detail
