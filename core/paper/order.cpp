#include "core/paper/order.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

/// Vertices sorted by a degree that only falls (Batagelj and Zaversnik 2003).
class DegreeBuckets {
 public:
  DegreeBuckets(std::vector<std::uint32_t> degrees, VertexOrder& order)
      : degrees_(std::move(degrees)), order_(order) {
    first_.assign(degrees_.empty() ? 1 : std::ranges::max(degrees_) + 3, 0);
    for (const std::uint32_t degree : degrees_) ++first_[degree + 2];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    order_.vertices.resize(degrees_.size());
    order_.rank.resize(degrees_.size());
    for (VertexId vertex = 0; vertex < degrees_.size(); ++vertex) {
      place(vertex, first_[degrees_[vertex] + 1]++);
    }
  }

  std::uint32_t degree(VertexId vertex) const { return degrees_[vertex]; }

  /// A degree at or below the width so far no longer matters, and those vertices keep their place.
  void lower(VertexId vertex) {
    if (degrees_[vertex] <= order_.width) return;
    const std::uint32_t front = first_[degrees_[vertex]--]++;
    place(order_.vertices[front], order_.rank[vertex]);
    place(vertex, front);
  }

 private:
  void place(VertexId vertex, std::uint32_t rank) {
    order_.vertices[rank] = vertex;
    order_.rank[vertex] = rank;
  }

  std::vector<std::uint32_t> degrees_;
  std::vector<std::uint32_t> first_;
  VertexOrder& order_;
};

}  // namespace

VertexOrder smallest_last_order(const Hypergraph& graph, const std::vector<bool>& removed,
                                Stop& stop) {
  // An edge counts while two of its ends remain. The exclusive or of its remaining ends names the
  // last one.
  struct Remaining {
    std::uint32_t count = 0;
    VertexId ends = 0;
  };
  std::vector<Remaining> remaining(graph.edge_count());
  std::vector<std::uint32_t> degrees(graph.vertex_count(), 0);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    stop.check(4);
    if (removed[edge] || graph.ends(edge).size() < 2) continue;
    for (const VertexId end : graph.ends(edge)) {
      ++degrees[end];
      remaining[edge] = {remaining[edge].count + 1, remaining[edge].ends ^ end};
    }
  }
  VertexOrder order;
  DegreeBuckets buckets(std::move(degrees), order);
  for (std::uint32_t rank = 0; rank < graph.vertex_count(); ++rank) {
    const VertexId vertex = order.vertices[rank];
    order.width = std::max(order.width, buckets.degree(vertex));
    stop.check(4 + 4 * graph.edges_at(vertex).size());
    for (const EdgeId edge : graph.edges_at(vertex)) {
      Remaining& left = remaining[edge];
      if (left.count < 2) continue;
      left.ends ^= vertex;
      if (--left.count == 1) buckets.lower(left.ends);
    }
  }
  return order;
}

VertexOrder given_order(const Hypergraph& graph, std::vector<VertexId> vertices,
                        const std::vector<bool>& removed, Stop& stop) {
  VertexOrder order{std::move(vertices), std::vector<std::uint32_t>(graph.vertex_count(), kNone)};
  bool valid = order.vertices.size() == graph.vertex_count();
  for (std::uint32_t rank = 0; valid && rank < order.vertices.size(); ++rank) {
    const VertexId vertex = order.vertices[rank];
    valid = vertex < graph.vertex_count() && std::exchange(order.rank[vertex], rank) == kNone;
  }
  if (!valid) throw Error("the order must name every vertex once");
  std::vector<std::uint32_t> upward(graph.vertex_count(), 0);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    stop.check(8);
    if (removed[edge]) continue;
    const VertexId highest = highest_end(graph, order, edge);
    for (const VertexId end : graph.ends(edge)) {
      if (end != highest) order.width = std::max(order.width, ++upward[end]);
    }
  }
  return order;
}

}  // namespace locis::detail
