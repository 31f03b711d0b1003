#pragma once

#include <memory>
#include <vector>

#include "locis/system.hpp"

namespace locis::detail {

/// An independent set that changes one edge at a time, on the local systems' trackers.
class Selection {
 public:
  explicit Selection(const System& system);

  bool contains(EdgeId edge) const { return is_chosen_[edge]; }
  Weight value() const { return value_; }
  /// In ascending order; linear in the number of all edges.
  std::vector<EdgeId> edges() const;
  EdgeSpan chosen_at(VertexId vertex) const {
    return {chosen_.data() + system_.graph().all_edges_at().start(vertex), count_[vertex]};
  }

  /// These three take an edge that is not chosen.
  bool can_add(EdgeId edge);
  bool can_add_at(VertexId vertex, EdgeId edge) {
    return tracker(vertex).can_add(system_.site(vertex), chosen_at(vertex), edge);
  }
  /// See LocalTracker::blockers.
  void blockers_at(VertexId vertex, EdgeId edge, std::vector<EdgeId>& out) {
    tracker(vertex).blockers(system_.site(vertex), chosen_at(vertex), edge, out);
  }

  /// Only where `can_add` holds.
  void add(EdgeId edge);
  void remove(EdgeId edge);
  /// These change one end alone, and neither `contains` nor `value`.
  void add_at(VertexId vertex, EdgeId edge);
  void remove_at(VertexId vertex, EdgeId edge);

 private:
  LocalTracker& tracker(VertexId vertex) { return *trackers_[system_.local_system_index(vertex)]; }

  const System& system_;
  std::vector<std::unique_ptr<LocalTracker>> trackers_;
  std::vector<EdgeId> chosen_;  // parallel to all_edges_at(); each vertex fills a prefix
  std::vector<std::uint32_t> count_;
  std::vector<bool> is_chosen_;
  Weight value_ = 0;
};

}  // namespace locis::detail
