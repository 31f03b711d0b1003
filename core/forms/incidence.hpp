#pragma once

#include <utility>
#include <vector>

#include "core/run/stop.hpp"
#include "locis/local_system.hpp"

namespace locis::detail {

/// The edges at each vertex within a subset of the edges. Loading a subset costs its size, and
/// not that of the graph.
class Incidence {
 public:
  explicit Incidence(const Hypergraph& graph) : graph_(graph), slots_(graph.vertex_count()) {}

  /// Throws Stopped.
  void load(EdgeSpan edges, Stop& stop) {
    for (const VertexId vertex : vertices_) slots_[vertex] = {};
    vertices_.clear();
    for (const EdgeId edge : edges) {
      stop.check(4);
      for (const VertexId end : graph_.ends(edge)) {
        if (slots_[end].count++ == 0) vertices_.push_back(end);
      }
    }
    std::uint32_t total = 0;
    for (const VertexId vertex : vertices_) {
      slots_[vertex].start = total;
      total += std::exchange(slots_[vertex].count, 0);
    }
    edges_.resize(total);
    for (const EdgeId edge : edges) {
      stop.check(4);
      for (const VertexId end : graph_.ends(edge)) {
        edges_[slots_[end].start + slots_[end].count++] = edge;
      }
    }
  }

  /// Those with an edge of the subset.
  const std::vector<VertexId>& vertices() const { return vertices_; }
  EdgeSpan edges_at(VertexId vertex) const {
    return {edges_.data() + slots_[vertex].start, slots_[vertex].count};
  }

 private:
  struct Slot {
    std::uint32_t start = 0;
    std::uint32_t count = 0;
  };
  const Hypergraph& graph_;
  std::vector<Slot> slots_;
  std::vector<VertexId> vertices_;
  std::vector<EdgeId> edges_;
};

}  // namespace locis::detail
