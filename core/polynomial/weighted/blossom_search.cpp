#include "core/polynomial/weighted/blossom_search.hpp"

#include <algorithm>
#include <cassert>
#include <limits>

#include "core/polynomial/weighted/contracted_graph.hpp"
#include "core/support/radix_heap.hpp"

namespace locis::detail {
namespace {

/// A node's rate is the sign of the arc by which its tree reached it: -1 makes it outer, and 1
/// inner. The tree can leave by the arcs of the other sign, and just their slack falls.
class BlossomSearch {
 public:
  BlossomSearch(ContractedGraph& graph, DualMatching& matching, Stop& stop)
      : graph_(graph),
        spare_(matching.spare),
        stop_(stop),
        labels_(graph.node_limit()),
        on_way_up_(graph.node_limit()) {
    // An edge between two trees needs an even slack. It has one if all roots have duals of one
    // parity, so the odd ones start a unit later. No tree can reach them before that.
    for (VertexId vertex = 0; vertex < spare_.size(); ++vertex) {
      if (!matching.is_deficient(vertex)) continue;
      events_.push(matching.duals[vertex] % 2, {Event::plant, vertex});
      ++roots_;
    }
  }

  void run() {
    while (roots_ > 0 && !stop_.spend(4)) {
      const Event event = events_.pop().value();
      graph_.set_time(now());
      handle(event);
    }
  }

 private:
  using Node = ContractedGraph::Node;
  using Arc = ContractedGraph::Arc;
  using Exit = ContractedGraph::Exit;
  using Time = ContractedGraph::Halves;
  static constexpr int kOuter = -1;
  static constexpr int kInner = 1;

  /// One is queued whenever a rate changes, and none is withdrawn. So each is checked when it is
  /// due.
  struct Event {
    enum Kind : std::uint8_t { plant, tight_edge, zero_vertex, zero_blossom };
    Kind kind;
    std::uint32_t subject;
  };
  struct Label {
    Arc to_parent = kNone;
    std::uint32_t tree = kNone;
  };
  struct Tree {
    VertexId root;
    /// By then a vertex's dual is 0, so later events need no place in the queue.
    Time deadline = std::numeric_limits<Time>::max();
    /// Also nodes that have left it since.
    std::vector<Node> nodes = {};
  };

  static Arc twin(Arc arc) { return ContractedGraph::twin(arc); }
  Time now() const { return events_.key(); }
  Node parent(Node node) const { return graph_.node_of(twin(labels_[node].to_parent)); }
  int slack_rate(Arc arc) const { return graph_.rate(graph_.node_of(arc)) * graph_.sign(arc); }

  void handle(Event event) {
    const std::uint32_t subject = event.subject;
    switch (event.kind) {
      case Event::plant:
        begin_tree(subject);
        schedule(graph_.arcs_of(subject));
        break;
      case Event::tight_edge:
        if (slack_rate(subject) + slack_rate(twin(subject)) < 0 &&
            !graph_.is_inside_blossom(subject) && graph_.slack(subject) == 0) {
          cross(slack_rate(subject) < 0 ? subject : twin(subject));
        }
        break;
      case Event::zero_vertex:
        if (graph_.rate(subject) == kOuter && graph_.lowest_dual(subject) == 0) release(subject);
        break;
      case Event::zero_blossom:
        if (graph_.rate(subject) == kInner && graph_.half_set_dual(subject) == 0) expand(subject);
    }
  }

  void begin_tree(VertexId root) {
    trees_.push_back({root});
    label(root, {kNone, static_cast<std::uint32_t>(trees_.size() - 1)}, kOuter);
  }

  void label(Node node, Label place, int rate) {
    labels_[node] = place;
    graph_.set_rate(node, rate);
    Tree& tree = trees_[place.tree];
    tree.nodes.push_back(node);
    if (rate == kOuter) {
      const Time due = now() + graph_.lowest_dual(node);
      if (due <= tree.deadline) events_.push(tree.deadline = due, {Event::zero_vertex, node});
    } else if (graph_.is_blossom(node)) {
      const Time due = now() + graph_.half_set_dual(node);
      if (due < tree.deadline) events_.push(due, {Event::zero_blossom, node});
    }
  }

  void attach(Arc arrival, std::uint32_t tree) {
    label(graph_.node_of(arrival), {arrival, tree}, graph_.sign(arrival));
  }

  void schedule(std::span<const Arc> arcs) {
    stop_.spend(4 * arcs.size());
    for (const Arc arc : arcs) {
      const int own_rate = slack_rate(arc);
      if (own_rate > 0) continue;
      const int rate = own_rate + slack_rate(twin(arc));
      if (rate >= 0 || graph_.is_inside_blossom(arc)) continue;
      const Time slack = graph_.slack(arc);
      assert(rate == -1 || slack % 2 == 0);
      const Time due = now() + (rate == -1 ? slack : slack / 2);
      const Node in_tree = graph_.node_of(own_rate < 0 ? arc : twin(arc));
      if (due < trees_[labels_[in_tree].tree].deadline) events_.push(due, {Event::tight_edge, arc});
    }
  }

  /// The tree of the arc's node can leave by it.
  void cross(Arc arc) {
    const std::uint32_t tree = labels_[graph_.node_of(arc)].tree;
    const Node head = graph_.node_of(twin(arc));
    const std::uint32_t other_tree = graph_.rate(head) == 0 ? kNone : labels_[head].tree;
    if (other_tree == tree) {
      const Node top = common_ancestor(graph_.node_of(arc), head);
      // A root that lacks two edges gets both from the cycle.
      if (top != trees_[tree].root || spare_[top] < 2) return contract(arc, top);
    }
    if (other_tree == kNone && !end_in_spare_capacity(twin(arc))) {
      attach(twin(arc), tree);
      return schedule(graph_.arcs_of(head));
    }
    graph_.flip(arc);
    flip_to_root(graph_.node_of(arc), {.arc = arc});
    if (other_tree != kNone) flip_to_root(head, {.arc = twin(arc)});
    dissolve(tree, other_tree == kNone ? tree : other_tree);
  }

  /// Books the flip of the arc at its node, if a trail can end there.
  bool end_in_spare_capacity(Arc arrival) {
    const Node node = graph_.node_of(arrival);
    if (!graph_.is_blossom(node)) {
      if (spare_[node] == 0) return false;
      assert(graph_.lowest_dual(node) == 0);
      spare_[node] -= graph_.sign(arrival);
      return true;
    }
    const Exit base = graph_.base(node);
    if (base.arc != kNone) return false;
    --spare_[base.vertex];
    graph_.move_base(node, {.arc = arrival});
    return true;
  }

  /// A vertex whose dual is 0 may lack an edge, in place of the root.
  void release(Node node) {
    const VertexId vertex = graph_.lowest_vertex(node);
    ++spare_[vertex];
    flip_to_root(node, {.vertex = vertex});
    dissolve(labels_[node].tree, labels_[node].tree);
  }

  void flip_to_root(Node node, Exit from_below) {
    for (; labels_[node].to_parent != kNone; node = parent(node)) {
      const Arc up = labels_[node].to_parent;
      graph_.move_base(node, graph_.rate(node) == kOuter ? from_below : Exit{.arc = up});
      graph_.flip(up);
      from_below = {.arc = twin(up)};
    }
    graph_.move_base(node, from_below);
    --spare_[trees_[labels_[node].tree].root];
  }

  /// The two may be the same.
  void dissolve(std::uint32_t one, std::uint32_t other) {
    changed_.clear();
    take_labels_off(one);
    if (other != one) take_labels_off(other);
    if (roots_ == 0) return;
    for (const Node node : changed_) schedule(graph_.arcs_of(node));
  }

  /// A root that is still deficient starts a new tree.
  void take_labels_off(std::uint32_t tree) {
    const VertexId root = trees_[tree].root;
    const bool is_in_blossom = graph_.rate(root) == 0;
    for (const Node node : std::exchange(trees_[tree].nodes, {})) {
      if (graph_.rate(node) == 0 || labels_[node].tree != tree) continue;
      graph_.set_rate(node, 0);
      changed_.push_back(node);
    }
    if (is_in_blossom || spare_[root] == 0 || graph_.lowest_dual(root) == 0) {
      --roots_;
    } else {
      begin_tree(root);
    }
  }

  /// Climbs from both in turn, so that the cost follows the length of the cycle.
  Node common_ancestor(Node one, Node other) {
    on_way_up_.clear();
    for (;; std::swap(one, other)) {
      if (one == kNone) continue;
      if (!on_way_up_.insert(one)) return one;
      one = labels_[one].to_parent == kNone ? kNone : parent(one);
    }
  }

  void contract(Arc closing, Node top) {
    std::vector<Arc> cycle{closing};
    for (Node node = graph_.node_of(closing); node != top; node = parent(node)) {
      cycle.push_back(twin(labels_[node].to_parent));
    }
    std::ranges::reverse(cycle);
    for (Node node = graph_.node_of(twin(closing)); node != top; node = parent(node)) {
      cycle.push_back(labels_[node].to_parent);
    }
    // The tree could already leave an outer blossom by each arc.
    changed_.clear();
    for (const Arc arc : cycle) {
      const Node part = graph_.node_of(arc);
      if (!graph_.is_blossom(part) || graph_.rate(part) == kInner) changed_.push_back(part);
    }
    const Label place = labels_[top];
    const Exit base = place.to_parent == kNone ? Exit{.vertex = trees_[place.tree].root}
                                               : Exit{.arc = place.to_parent};
    const Node blossom = graph_.contract(cycle, base);
    label(blossom, place, kOuter);
    if (std::ranges::count(changed_, blossom) > 0) changed_.assign(1, blossom);
    for (const Node part : changed_) schedule(graph_.arcs_of(part));
  }

  /// The parts on the trail from where the tree came to the base stay in the tree.
  void expand(Node blossom) {
    const Label place = labels_[blossom];
    const std::vector<Arc> cycle = graph_.expand(blossom);
    graph_.set_rate(blossom, 0);
    const Node first = graph_.node_of(place.to_parent);
    std::vector<Arc> trail = graph_.trail_to_base(cycle, first, graph_.sign(place.to_parent));
    const bool goes_round = !trail.empty() && graph_.node_of(trail.back()) == first;
    attach(place.to_parent, place.tree);
    for (const Arc arrival : std::span(trail).first(trail.size() - (goes_round ? 1 : 0))) {
      attach(arrival, place.tree);
    }
    if (goes_round) {
      contract(trail.back(), first);
      return schedule(graph_.arcs_of(graph_.node_of(place.to_parent)));
    }
    for (const Arc arc : cycle) {
      const Node part = graph_.node_of(arc);
      if (part != blossom || graph_.rate(part) != kInner) schedule(graph_.arcs_of(part));
    }
  }

  ContractedGraph& graph_;
  std::vector<std::uint32_t>& spare_;
  Stop& stop_;
  std::vector<Label> labels_;  // of the nodes whose rate is not 0
  std::vector<Tree> trees_;
  std::uint32_t roots_ = 0;  // also those that are still to be planted
  RadixHeap<Event> events_;
  Marks on_way_up_;
  std::vector<Node> changed_;
};

}  // namespace

OddSetCover search_with_blossoms(const Hypergraph& graph, std::span<const EdgeId> core,
                                 DualMatching& matching, Stop& stop) {
  stop.spend(8 * (core.size() + graph.vertex_count()));
  ContractedGraph contracted(graph, core, matching.matched, matching.duals);
  BlossomSearch(contracted, matching, stop).run();
  OddSetCover cover;
  contracted.finish(matching.matched, cover);
  return cover;
}

}  // namespace locis::detail
