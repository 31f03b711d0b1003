#include "core/local/graphic.hpp"

#include <algorithm>
#include <utility>

namespace locis::detail {

/// The chosen links as rooted trees, and as disjoint sets for as long as none has been cut.
class GraphicMatroids::Forest {
 public:
  using Node = std::uint32_t;

  static std::size_t size_for(std::size_t nodes) { return 3 * nodes + 1; }

  Forest(const GraphicMatroids& matroids, const State& state)
      : links_(matroids.links_[state.block]),
        up_(state.words.first(state.words.size() / 3)),
        leader_(state.words.subspan(up_.size(), up_.size())),
        followers_(state.words.subspan(2 * up_.size(), up_.size())),
        was_cut_(state.words.back()) {}

  bool joins_two_trees(Position edge) {
    const auto [a, b] = links_[edge];
    return was_cut_ != 0 ? root_of(a) != root_of(b) : leader_of(a) != leader_of(b);
  }

  void link(Position edge) {
    auto [below, above] = links_[edge];
    if (was_cut_ == 0) {
      // Turning over the smaller tree keeps the total cost at n log n.
      if (followers_[leader_of(below)] > followers_[leader_of(above)]) std::swap(below, above);
      followers_[leader_of(above)] += followers_[leader_of(below)] + 1;
      leader_[leader_of(below)] = leader_of(above) + 1;
    }
    hang(below, edge + 1);
  }

  void cut(Position edge) {
    const auto [a, b] = links_[edge];
    up_[up_[a] == edge + 1 ? a : b] = 0;
    was_cut_ = 1;
  }

  void path_between_ends(Position edge, std::vector<Position>& out) {
    const auto [a, b] = links_[edge];
    hang(a, 0);
    for (Node node = b; node != a; node = parent(node)) out.push_back(up_[node] - 1);
  }

 private:
  Node across(std::uint32_t up, Node node) const {
    return links_[up - 1][0] ^ links_[up - 1][1] ^ node;
  }
  Node parent(Node node) const { return across(up_[node], node); }
  Node root_of(Node node) const {
    while (up_[node] != 0) node = parent(node);
    return node;
  }
  Node leader_of(Node node) const {
    while (leader_[node] != 0) node = leader_[node] - 1;
    return node;
  }

  /// Makes the node the top of its tree, with this link above it.
  void hang(Node node, std::uint32_t up) {
    while ((up = std::exchange(up_[node], up)) != 0) node = across(up, node);
  }

  std::span<const Link> links_;
  Words up_;      // 1 + the link to the parent; 0 at a root
  Words leader_;  // 1 + the next node towards the leader of the set; 0 at the leader
  Words followers_;
  std::uint32_t& was_cut_;
};

void GraphicMatroids::add_vertex(VertexId vertex, std::span<const Link> links) {
  std::uint32_t nodes = 0;
  for (const Link& link : links) nodes = std::max({nodes, link[0] + 1, link[1] + 1});
  add_block(vertex);
  links_.add(links);
  node_counts_.push_back(nodes);
}

std::size_t GraphicMatroids::state_size(std::uint32_t block) const {
  return Forest::size_for(node_counts_[block]);
}

bool GraphicMatroids::fits(const State& state, Position edge) const {
  return Forest(*this, state).joins_two_trees(edge);
}

void GraphicMatroids::insert(const State& state, Position edge) const {
  Forest(*this, state).link(edge);
}

void GraphicMatroids::erase(const State& state, Position edge) const {
  Forest(*this, state).cut(edge);
}

void GraphicMatroids::circuit(const State& state, Position edge, std::vector<Position>& out) const {
  Forest(*this, state).path_between_ends(edge, out);
}

}  // namespace locis::detail
