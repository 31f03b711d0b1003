#include "core/polynomial/blossom.hpp"

#include <utility>

#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

/// How a trail from the root can arrive at a vertex. It leaves an outer vertex by an unmatched
/// edge and an inner one by a matched edge. A vertex in a blossom is both.
using Roles = std::uint8_t;
constexpr Roles kOuter = 1;
constexpr Roles kInner = 2;
constexpr Roles kBoth = kOuter | kInner;

constexpr Roles opposite(Roles role) { return role ^ kBoth; }

struct Arrival {
  VertexId vertex;
  Roles role;

  bool operator==(const Arrival&) const = default;
};

/// The edge that closed a vertex's first blossom, by the end that lies below the vertex.
struct Bridge {
  EdgeId edge;
  Arrival near;
};

struct TreeNode {
  VertexId root;
  EdgeId parent_edge;  // kNone at a root
  VertexId base;       // union-find, towards the top vertex of the blossom
  VertexId next_in_tree;
};

class BlossomForest {
 public:
  BlossomForest(BMatching& matching, Stop& stop)
      : matching_(matching),
        graph_(matching.graph),
        stop_(stop),
        roles_(graph_.vertex_count(), 0),
        first_role_(graph_.vertex_count()),
        is_spent_(graph_.vertex_count(), 0),
        nodes_(graph_.vertex_count()),
        bridges_(graph_.vertex_count()),
        on_way_up_(graph_.vertex_count()) {}

  TuttePair run() {
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) plant_if_spare(vertex);
    for (grow(); !spent_roots_.empty(); grow()) replant();
    TuttePair pair;
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      if (roles_[vertex] == kInner) pair.u.push_back(vertex);
      if (roles_[vertex] == kOuter) pair.w.push_back(vertex);
    }
    return pair;
  }

 private:
  Roles role_to_leave_by(EdgeId edge) const {
    return matching_.matched[edge] != 0 ? kInner : kOuter;
  }
  bool is_in_spent_tree(VertexId vertex) const { return is_spent_[nodes_[vertex].root] != 0; }
  VertexId parent(VertexId vertex) const {
    return other_end(graph_, nodes_[vertex].parent_edge, vertex);
  }

  void plant_if_spare(VertexId vertex) {
    if (matching_.spare[vertex] == 0) return;
    nodes_[vertex] = {vertex, kNone, vertex, kNone};
    roles_[vertex] = first_role_[vertex] = kOuter;
    queue_.push_back({vertex, kOuter});
  }

  void attach(VertexId vertex, EdgeId edge, VertexId to) {
    const VertexId root = nodes_[to].root;
    nodes_[vertex] = {root, edge, vertex, std::exchange(nodes_[root].next_in_tree, vertex)};
    roles_[vertex] = first_role_[vertex] = opposite(role_to_leave_by(edge));
    queue_.push_back({vertex, roles_[vertex]});
  }

  void grow() {
    for (std::size_t next = 0; next < queue_.size();) scan(queue_[next++]);
    queue_.clear();
  }

  void scan(Arrival at) {
    if (is_in_spent_tree(at.vertex)) return;
    stop_.check(4 + 2 * graph_.edges_at(at.vertex).size());
    for (const EdgeId edge : graph_.edges_at(at.vertex)) {
      if (role_to_leave_by(edge) != at.role) continue;
      const VertexId neighbour = other_end(graph_, edge, at.vertex);
      if (roles_[neighbour] == 0) {
        attach(neighbour, edge, at.vertex);
      } else if ((roles_[neighbour] & at.role) != 0 && !is_in_spent_tree(neighbour)) {
        if (cross(edge, at, {neighbour, at.role})) return;
      }
    }
  }

  /// Handles an edge by which trails can leave both ends. True if it augmented.
  bool cross(EdgeId edge, Arrival one, Arrival other) {
    const VertexId root = nodes_[one.vertex].root;
    if (root == nodes_[other.vertex].root) {
      const VertexId one_base = base_of(one.vertex);
      const VertexId other_base = base_of(other.vertex);
      if (one_base == other_base || edge == nodes_[one_base].parent_edge ||
          edge == nodes_[other_base].parent_edge) {
        return false;
      }
      const VertexId top = common_ancestor(one_base, other_base);
      if (top != root || matching_.spare[root] < 2) {
        shrink({edge, one}, top);
        shrink({edge, other}, top);
        give_second_role(top, {edge, one});
        return false;
      }
    }
    matching_.matched[edge] ^= 1U;
    flip_to_root(one);
    flip_to_root(other);
    return true;
  }

  VertexId base_of(VertexId vertex) {
    while (nodes_[vertex].base != vertex) {
      vertex = nodes_[vertex].base = nodes_[nodes_[vertex].base].base;
    }
    return vertex;
  }

  /// Climbs from both in turn, so that the cost follows the size of the new blossom.
  VertexId common_ancestor(VertexId one, VertexId other) {
    on_way_up_.clear();
    for (;; std::swap(one, other)) {
      if (one == kNone) continue;
      if (!on_way_up_.insert(one)) return one;
      one = nodes_[one].parent_edge == kNone ? kNone : base_of(parent(one));
    }
  }

  void shrink(const Bridge& bridge, VertexId top) {
    for (VertexId base = base_of(bridge.near.vertex); base != top; base = base_of(parent(base))) {
      give_second_role(base, bridge);
      nodes_[base].base = top;
    }
  }

  void give_second_role(VertexId vertex, const Bridge& bridge) {
    if (roles_[vertex] == kBoth) return;
    queue_.push_back({vertex, opposite(roles_[vertex])});
    roles_[vertex] = kBoth;
    bridges_[vertex] = bridge;
  }

  /// The trail to a second role runs to the bridge's far end, over the bridge, and back up from
  /// its near end. Flipping needs no order, so that last stretch waits on a stack.
  void flip_to_root(Arrival from) {
    const VertexId root = nodes_[from.vertex].root;
    stretches_.assign(1, {from, {root, kOuter}});
    while (!stretches_.empty()) {
      auto [at, end] = stretches_.back();
      stretches_.pop_back();
      while (at != end) {
        if (at.role == first_role_[at.vertex]) {
          matching_.matched[nodes_[at.vertex].parent_edge] ^= 1U;
          at = {parent(at.vertex), opposite(at.role)};
          continue;
        }
        const Bridge& bridge = bridges_[at.vertex];
        matching_.matched[bridge.edge] ^= 1U;
        stretches_.push_back({bridge.near, {at.vertex, first_role_[at.vertex]}});
        at = {other_end(graph_, bridge.edge, bridge.near.vertex), bridge.near.role};
      }
    }
    --matching_.spare[root];
    if (std::exchange(is_spent_[root], 1) == 0) spent_roots_.push_back(root);
  }

  /// Dissolves the trees that augmented. The others have scanned their edges already, so the
  /// freed vertices look for them.
  void replant() {
    freed_.clear();
    for (const VertexId root : spent_roots_) {
      for (VertexId vertex = root; vertex != kNone; vertex = nodes_[vertex].next_in_tree) {
        roles_[vertex] = 0;
        freed_.push_back(vertex);
      }
      is_spent_[root] = 0;
    }
    grafts_.clear();
    for (const VertexId vertex : freed_) {
      if (matching_.spare[vertex] == 0) find_graft(vertex);
    }
    for (const VertexId root : spent_roots_) plant_if_spare(root);
    for (const auto& [vertex, edge] : grafts_)
      attach(vertex, edge, other_end(graph_, edge, vertex));
    spent_roots_.clear();
  }

  void find_graft(VertexId vertex) {
    stop_.check(4 + 2 * graph_.edges_at(vertex).size());
    for (const EdgeId edge : graph_.edges_at(vertex)) {
      if ((roles_[other_end(graph_, edge, vertex)] & role_to_leave_by(edge)) != 0) {
        grafts_.emplace_back(vertex, edge);
        return;
      }
    }
  }

  BMatching& matching_;
  const Hypergraph& graph_;
  Stop& stop_;
  std::vector<Roles> roles_;  // 0 outside the forest
  std::vector<Roles> first_role_;
  std::vector<std::uint8_t> is_spent_;  // by root: the tree has augmented in this round
  std::vector<TreeNode> nodes_;
  std::vector<Bridge> bridges_;
  Marks on_way_up_;
  std::vector<Arrival> queue_;
  std::vector<VertexId> spent_roots_;
  std::vector<VertexId> freed_;
  std::vector<std::pair<VertexId, EdgeId>> grafts_;
  std::vector<std::pair<Arrival, Arrival>> stretches_;
};

}  // namespace

TuttePair augment_to_maximum(BMatching& matching, Stop& stop) {
  return BlossomForest(matching, stop).run();
}

}  // namespace locis::detail
