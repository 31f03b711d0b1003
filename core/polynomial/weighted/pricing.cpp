#include "core/polynomial/weighted/pricing.hpp"

#include <algorithm>
#include <array>

#include "core/forms/graph_helpers.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

/// The nested sets as a tree, with jump pointers for common ancestors (Myers 1983).
class SetTree {
 public:
  explicit SetTree(const OddSetCover& cover) : cover_(cover), nodes_(1) {
    for (const OddSetCover::Set& set : cover.sets) {
      const std::uint32_t parent = set.parent + 1;
      const Node above = nodes_[parent];
      const Node& far = nodes_[above.jump];
      const bool skips = above.depth - far.depth == far.depth - nodes_[far.jump].depth;
      nodes_.push_back(
          {parent, skips ? far.jump : parent, above.depth + 1, above.duals + set.dual});
    }
  }

  /// The sum of the duals of the sets that hold the vertex.
  Weight around(VertexId vertex) const { return nodes_[node_of(vertex)].duals; }

  Weight around_both(VertexId one, VertexId other) const {
    std::uint32_t low = node_of(one);
    std::uint32_t high = node_of(other);
    if (nodes_[low].depth < nodes_[high].depth) std::swap(low, high);
    while (nodes_[low].depth > nodes_[high].depth) {
      const Node& node = nodes_[low];
      low = nodes_[node.jump].depth >= nodes_[high].depth ? node.jump : node.parent;
    }
    while (low != high) {
      const bool jumps = nodes_[low].jump != nodes_[high].jump;
      low = jumps ? nodes_[low].jump : nodes_[low].parent;
      high = jumps ? nodes_[high].jump : nodes_[high].parent;
    }
    return nodes_[low].duals;
  }

 private:
  /// Set i is node i + 1, and kNoSet so becomes the root.
  struct Node {
    std::uint32_t parent = 0;
    std::uint32_t jump = 0;
    std::uint32_t depth = 0;
    Weight duals = 0;
  };

  std::uint32_t node_of(VertexId vertex) const { return cover_.vertices[vertex].set + 1; }

  const OddSetCover& cover_;
  std::vector<Node> nodes_;
};

}  // namespace

EdgeCore::EdgeCore(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                   const DualMatching& rounded, std::size_t count, Stop& stop)
    : graph_(graph), rounded_(rounded), contains_(graph.edge_count(), 0), most_added_(count) {
  std::array<std::vector<Candidate>, 2> candidates;  // unmatched and matched
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (capacities[vertex] == 0) continue;
    stop.check(4 * graph.edges_at(vertex).size());
    for (const EdgeId edge : graph.edges_at(vertex)) {
      const VertexId other = other_end(graph, edge, vertex);
      if (capacities[other] == 0 || graph.weight(edge) == 0) continue;
      const Weight gain = gain_over(rounded.duals, graph, edge);
      candidates[rounded.matched[edge]].push_back(
          {rounded.matched[edge] != 0 ? gain : -gain, edge});
    }
    for (std::vector<Candidate>& some : candidates) add_least(some, most_added_);
  }
}

void EdgeCore::add_least(std::vector<Candidate>& candidates, std::size_t count) {
  if (candidates.size() > count) {
    const auto end = candidates.begin() + static_cast<std::ptrdiff_t>(count);
    std::ranges::nth_element(candidates, end, {}, &Candidate::key);
    candidates.resize(count);
  }
  for (const Candidate& candidate : candidates) contains_[candidate.edge] = 1;
  candidates.clear();
}

std::vector<EdgeId> EdgeCore::edges() const {
  std::vector<EdgeId> edges;
  for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
    if (contains_[edge] != 0) edges.push_back(edge);
  }
  return edges;
}

Wide EdgeCore::price(const OddSetCover& cover, Stop& stop) {
  stop.spend(2 * std::size_t{graph_.edge_count()});
  const SetTree sets(cover);
  Wide total = 0;
  std::vector<Candidate> failed;
  for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
    if (contains_[edge] != 0) continue;
    const VertexId one = graph_.ends(edge)[0];
    const VertexId other = graph_.ends(edge)[1];
    Wide slack =
        Wide{cover.vertices[one].dual} + cover.vertices[other].dual - 2 * graph_.weight(edge);
    if (rounded_.matched[edge] != 0) {
      slack = sets.around_both(one, other) - slack - sets.around(one) - sets.around(other);
    } else if (slack < 0) {
      slack += sets.around_both(one, other);
    }
    if (slack >= 0) continue;
    total -= slack;
    failed.push_back({-capped_bound(-slack), edge});
  }
  if (failed.empty()) return total;
  const auto failed_at = group<Candidate>(graph_.vertex_count(), [&](const auto& emit) {
    for (const Candidate& candidate : failed) {
      for (const VertexId end : graph_.ends(candidate.edge)) emit(end, candidate);
    }
  });
  most_added_ *= 2;
  for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
    failed.assign(failed_at[vertex].begin(), failed_at[vertex].end());
    add_least(failed, most_added_);
  }
  return total;
}

}  // namespace locis::detail
