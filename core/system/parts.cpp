#include "core/system/parts.hpp"

#include <utility>

#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

/// Union-find that also knows whether a vertex is on the other side from its root. Unlike a
/// breadth-first search, it reads the edges in the order in which they are stored.
class SidedSets {
 public:
  struct Place {
    VertexId root;
    bool opposite;
  };

  explicit SidedSets(VertexId count) : above_(count), mixed_(count, false) {
    for (VertexId vertex = 0; vertex < count; ++vertex) above_[vertex] = {vertex, false};
  }

  Place find(VertexId vertex) {
    bool opposite = false;
    while (above_[vertex].root != vertex) {
      Place& link = above_[vertex];
      const Place next = above_[link.root];
      link = {next.root, link.opposite != next.opposite};
      opposite = opposite != link.opposite;
      vertex = link.root;
    }
    return {vertex, opposite};
  }

  /// Puts the two on opposite sides, or marks their set as mixed. A root is its set's lowest
  /// vertex.
  void separate(VertexId a, VertexId b, bool is_pair) {
    Place low = find(a);
    Place high = find(b);
    if (low.root > high.root) std::swap(low, high);
    const bool same_side = low.opposite == high.opposite;
    if (!is_pair || mixed_[high.root] || (low.root == high.root && same_side)) {
      mixed_[low.root] = true;
    }
    if (low.root != high.root) above_[high.root] = {low.root, same_side};
  }

  bool is_mixed(VertexId root) const { return mixed_[root]; }

 private:
  std::vector<Place> above_;
  std::vector<bool> mixed_;
};

}  // namespace

Parts parts_of(const Hypergraph& graph, Stop& stop) {
  SidedSets sets(graph.vertex_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto ends = graph.ends(edge);
    stop.check(4 * ends.size());
    for (const VertexId end : ends.subspan(ends.size() == 1 ? 0 : 1)) {
      sets.separate(ends.front(), end, ends.size() == 2);
    }
  }
  Parts parts;
  parts.of_vertex.assign(graph.vertex_count(), kNone);
  parts.on_right.assign(graph.vertex_count(), false);
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    stop.check(4);
    if (graph.edges_at(vertex).empty()) continue;
    const auto [root, opposite] = sets.find(vertex);
    parts.of_vertex[vertex] = root == vertex ? parts.count() : parts.of_vertex[root];
    parts.on_right[vertex] = opposite;
    if (root == vertex) parts.bipartite.push_back(!sets.is_mixed(root));
  }
  return parts;
}

}  // namespace locis::detail
