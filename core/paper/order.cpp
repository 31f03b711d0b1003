#include "core/paper/order.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/forms/graph_helpers.hpp"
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

/// `on_removal(edge, vertex)` gives the vertex that loses the edge, or kNone.
template <class OnRemoval>
VertexOrder peel(const Hypergraph& graph, std::vector<std::uint32_t> degrees,
                 const OnRemoval& on_removal, Stop& stop) {
  VertexOrder order;
  DegreeBuckets buckets(std::move(degrees), order);
  for (std::uint32_t rank = 0; rank < graph.vertex_count(); ++rank) {
    const VertexId vertex = order.vertices[rank];
    order.width = std::max(order.width, buckets.degree(vertex));
    stop.check(4 + 4 * graph.edges_at(vertex).size());
    // The order ahead may still change, but seldom does.
    constexpr std::size_t kAhead = 2;
    if (rank + 3 * kAhead < graph.vertex_count()) {
      __builtin_prefetch(graph.edges_at(order.vertices[rank + 3 * kAhead]).data());
      if (graph.is_graph()) prefetch_ends(graph, graph.edges_at(order.vertices[rank + kAhead]));
    }
    for (const EdgeId edge : graph.edges_at(vertex)) {
      if (const VertexId loser = on_removal(edge, vertex); loser != kNone) buckets.lower(loser);
    }
  }
  return order;
}

}  // namespace

VertexOrder smallest_last_order(const Hypergraph& graph, const std::vector<bool>& removed,
                                Stop& stop) {
  std::vector<std::uint32_t> degrees(graph.vertex_count(), 0);
  if (graph.is_graph() && removed.empty()) {
    for (VertexId vertex = 0; vertex < degrees.size(); ++vertex)
      degrees[vertex] = graph.edges_at(vertex).size();
    const auto neighbour = [&](EdgeId edge, VertexId end) { return other_end(graph, edge, end); };
    return peel(graph, std::move(degrees), neighbour, stop);
  }
  // An edge counts while two of its ends remain. The exclusive or of its remaining ends names the
  // last one.
  struct Remaining {
    std::uint32_t count = 0;
    VertexId ends = 0;
  };
  std::vector<Remaining> remaining(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    stop.check(4);
    if ((!removed.empty() && removed[edge]) || graph.ends(edge).size() < 2) continue;
    for (const VertexId end : graph.ends(edge)) {
      ++degrees[end];
      remaining[edge] = {remaining[edge].count + 1, remaining[edge].ends ^ end};
    }
  }
  const auto last_end = [&](EdgeId edge, VertexId end) {
    Remaining& left = remaining[edge];
    if (left.count < 2) return kNone;
    left.ends ^= end;
    return --left.count == 1 ? left.ends : kNone;
  };
  return peel(graph, std::move(degrees), last_end, stop);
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
