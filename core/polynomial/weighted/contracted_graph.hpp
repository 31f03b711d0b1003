// A graph with a b-matching and duals, in which blossoms are contracted to nodes.
//
// The blossoms are those of Gabow, "Data structures for weighted matching and extensions to
// b-matching and f-factors" (2018). One rule serves vertices and blossoms: each arc of a node has a
// sign, and an alternating trail comes by one sign and leaves by the other. At a vertex the matched
// edges are negative, and at a blossom only its base. The slack of an edge is a constant plus sign
// times dual at both ends.
//
// A blossom takes over the node of its largest inner blossom, so nesting costs only the smaller
// parts. An augmentation only moves its base; the edges inside follow when it is expanded.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/support/index_sets.hpp"
#include "locis/certificate.hpp"

namespace locis::detail {

class ContractedGraph {
 public:
  /// The vertices keep their numbers, and blossoms follow.
  using Node = std::uint32_t;
  /// An end of an edge: twice its number, plus 0 or 1.
  using Arc = std::uint32_t;
  /// Halves of a weight, modulo 2^64. Slacks and times fit, but not every sum on the way to one.
  using Halves = std::uint64_t;

  /// Where a trail leaves a node: by an arc, or into the spare capacity of a vertex.
  struct Exit {
    Arc arc = kNone;
    VertexId vertex = kNone;

    bool operator==(const Exit&) const = default;
  };

  /// Has the `edges` of `graph`, numbered by their places. Their slacks are not negative.
  ContractedGraph(const Hypergraph& graph, std::span<const EdgeId> edges,
                  const std::vector<std::uint8_t>& matched, const std::vector<Weight>& duals);

  static Arc twin(Arc arc) { return arc ^ 1U; }
  Node node_of(Arc arc) const { return edges_[arc / 2].nodes[arc % 2]; }
  int sign(Arc arc) const { return edges_[arc / 2].signs[arc % 2]; }
  bool is_inside_blossom(Arc arc) const { return edges_[arc / 2].is_inside; }
  bool is_blossom(Node node) const { return node >= vertex_count_; }
  std::uint32_t node_limit() const { return static_cast<std::uint32_t>(nodes_.size()); }
  /// Those that leave the node.
  std::span<const Arc> arcs_of(Node node) const {
    return is_blossom(node) ? boundaries_[node - vertex_count_] : arcs_at_[node];
  }

  /// A node's dual changes with time, by -1, 0 or 1 in a unit.
  void set_time(Halves time) { time_ = time; }
  int rate(Node node) const { return nodes_[node].rate; }
  void set_rate(Node node, int rate) {
    nodes_[node].at_time_zero = dual(node) - times(rate, time_);
    nodes_[node].rate = rate;
  }

  Halves slack(Arc arc) const {
    const Edge& edge = edges_[arc / 2];
    return edge.constant + times(edge.signs[0], dual(edge.nodes[0])) +
           times(edge.signs[1], dual(edge.nodes[1]));
  }
  /// The vertex within a node that has the least dual, and that dual. It follows the node's rate.
  VertexId lowest_vertex(Node node) const { return is_blossom(node) ? blossom(node).lowest : node; }
  Halves lowest_dual(Node node) const {
    return dual(node) + (is_blossom(node) ? blossom(node).lowest_offset : 0);
  }
  /// Half the dual of a blossom's odd set. It runs against the node's rate.
  Halves half_set_dual(Node node) const { return blossom(node).first_dual - dual(node); }

  Exit base(Node node) const { return blossom(node).base; }
  /// The caller flips the edges of the old base and the new. A vertex has no base.
  void move_base(Node node, Exit to) {
    if (is_blossom(node)) blossoms_[blossom_of_[node - vertex_count_]].base = to;
  }
  /// Matches an unmatched edge, or the reverse.
  void flip(Arc arc);

  /// Each arc of `cycle` leads to the node of the next, and `base` leaves the node of the first.
  /// Returns the blossom. It has the rate of the part whose node it takes, or 0.
  Node contract(std::span<const Arc> cycle, Exit base);
  /// For a blossom whose set has the dual 0. Returns its cycle, with the part that has the base
  /// first. The part that keeps the node keeps its rate, and the others have the rate 0.
  std::vector<Arc> expand(Node node);
  /// The alternating trail from a part of a cycle to its first part, as the arcs by which it
  /// arrives at each. It came to that part by an arc of `sign_before`.
  std::vector<Arc> trail_to_base(std::span<const Arc> cycle, Node from, int sign_before) const;

  /// Expands all blossoms, and writes the matching and the duals back.
  void finish(std::vector<std::uint8_t>& matched, OddSetCover& cover);

 private:
  struct Edge {
    Halves constant;
    std::array<Node, 2> nodes;  // inside a blossom, the parts that it joins
    std::array<std::int8_t, 2> signs;
    bool is_matched;
    bool is_inside;
  };
  struct NodeState {
    Halves at_time_zero = 0;  // of the dual
    int rate = 0;
    bool is_absorbed = false;
  };
  struct Blossom {
    std::vector<Arc> cycle;
    Exit base;
    /// The base that the edges of the cycle still agree with.
    Exit first_base;
    Halves first_dual;
    VertexId lowest;
    Node lowest_part;
    Halves lowest_offset;
    /// The blossom whose node it took; kNone if all parts are vertices.
    std::uint32_t largest_part;
  };

  static Halves times(int sign, Halves value) { return static_cast<Halves>(sign) * value; }
  Halves dual(Node node) const {
    return nodes_[node].at_time_zero + times(nodes_[node].rate, time_);
  }
  const Blossom& blossom(Node node) const { return blossoms_[blossom_of_[node - vertex_count_]]; }

  Node node_for(std::span<const Arc> cycle);
  void absorb(Node part, Node into, Arc base);
  void release(Node part, Node from);
  void move_arc(Arc arc, Node to, int new_sign);
  void add_to_boundary(Node node, Arc arc);
  void remove_from_boundary(Node node, Arc arc);
  void follow_base(Blossom& expanded);

  std::span<const EdgeId> original_edges_;
  VertexId vertex_count_;
  std::vector<Edge> edges_;
  Lists<Arc> arcs_at_;
  std::vector<NodeState> nodes_;
  Halves time_ = 0;

  // For each node past the vertices.
  std::vector<std::vector<Arc>> boundaries_;
  std::vector<std::uint32_t> blossom_of_;
  std::vector<std::uint32_t> place_in_boundary_;  // of each arc

  std::vector<Blossom> blossoms_;
  std::vector<std::uint32_t> free_blossoms_;
  std::vector<Node> free_nodes_;
  Marks is_part_;
};

}  // namespace locis::detail
