#include "core/polynomial/weighted/hungarian.hpp"

#include <algorithm>
#include <functional>
#include <ranges>

#include "core/forms/graph_helpers.hpp"
#include "core/polynomial/weighted/residual_arcs.hpp"
#include "core/support/shortest_paths.hpp"

namespace locis::detail {
namespace {

/// A bidder's potential is its profit, and a seller's is its price, negated. An edge for sale is an
/// arc from the bidder that costs its weight, negated; a sold one is an arc back.
class Hungarian {
 public:
  Hungarian(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
            const std::vector<bool>& is_bidder, Stop& stop)
      : graph_(graph),
        is_bidder_(is_bidder),
        stop_(stop),
        sellers_(graph.vertex_count()),
        far_arcs_(2 * sellers_),
        arcs_(far_arcs_),
        potentials_(far_arcs_, 0),
        paths_(far_arcs_ + std::size_t{far_arcs_}) {
    spare_ = capacities;
    spare_.insert(spare_.end(), capacities.begin(), capacities.end());
    for (Node node = 0; node < far_arcs_; ++node) {
      const auto degree = static_cast<std::uint32_t>(graph.edges_at(vertex_of(node)).size());
      arcs_.add_node(is_seller(node) ? std::min(degree, spare_[node]) : is_bidder[node] * degree);
    }
    arcs_.allocate();
    has_room_.assign(sellers_, 0);
    for (VertexId vertex = 0; vertex < sellers_; ++vertex)
      has_room_[vertex] = capacities[vertex] > 0;
  }

  FractionalMatching run(const std::vector<VertexId>& bidders, std::uint64_t patience) {
    bool is_optimal = true;
    for (const VertexId bidder : bidders) {
      if (spare_[bidder] == 0) continue;
      list_arcs(bidder);
      take_free_favourites(bidder);
      while (spare_[bidder] > 0 && potentials_[bidder] > 0) {
        if (stop_.spend(4) || !search_from(bidder, patience > 0 ? kNone : tuning::kShortSearch)) {
          is_optimal = false;
          break;
        }
        const std::uint64_t settled = paths_.settled().size();
        if (settled > tuning::kLongSearch) patience -= std::min(patience, settled);
      }
    }
    FractionalMatching found = result();
    found.is_optimal = is_optimal;
    return found;
  }

 private:
  using Node = ResidualArcs::Node;
  using Arc = ResidualArcs::Arc;

  bool is_seller(Node node) const { return node >= sellers_; }
  VertexId vertex_of(Node node) const { return is_seller(node) ? node - sellers_ : node; }
  Weight key(const Arc& arc) const { return arc.cost - potentials_[arc.head]; }
  auto by_key() const {
    return [this](const Arc& arc) { return key(arc); };
  }

  void list_arcs(VertexId bidder) {
    stop_.spend(6 * graph_.edges_at(bidder).size());
    for (const EdgeId edge : graph_.edges_at(bidder)) {
      const VertexId seller = other_end(graph_, edge, bidder);
      const Arc arc{-graph_.weight(edge), sellers_ + seller, edge};
      if (key(arc) < 0 && has_room_[seller]) arcs_.add(bidder, arc);
    }
  }

  /// Takes edges by profit until one is contested, whose profit becomes the bidder's.
  void take_free_favourites(VertexId bidder) {
    Weight& profit = potentials_[bidder];
    for (const Arc& arc : arcs_.all(bidder)) {
      if (spare_[arc.head] == 0) profit = std::max(profit, -key(arc));
    }
    favourites_.clear();
    for (Arc& arc : arcs_.all(bidder)) {
      if (spare_[arc.head] > 0 && -arc.cost >= profit) favourites_.push_back(&arc);
    }
    const auto cost_of = [](const Arc* arc) { return arc->cost; };
    const auto end = favourites_.begin() +
                     std::min<std::ptrdiff_t>(std::ssize(favourites_), spare_[bidder] + 1LL);
    std::ranges::partial_sort(favourites_.begin(), end, favourites_.end(), {}, cost_of);
    for (Arc* const arc : std::span(favourites_.begin(), end)) {
      if (spare_[bidder] == 0 || spare_[arc->head] == 0) {
        profit = -arc->cost;
        break;
      }
      --spare_[bidder];
      --spare_[arc->head];
      arcs_.add(arc->head, {-arc->cost, bidder, arc->edge});
      arc->edge = kNone;
    }
    arcs_.erase_if(bidder, [](const Arc& arc) { return arc.edge == kNone; });
  }

  /// The path ends at a seller with spare capacity, or at a bidder whose profit falls to 0. False,
  /// with nothing changed, if it would have to settle more nodes.
  bool search_from(VertexId root, std::size_t most_settled) {
    paths_.restart(potentials_[root]);
    paths_.offer(root, {});
    end_ = root;
    met_wide_node_ = false;
    while (const auto node = paths_.settle_next()) {
      if (paths_.settled().size() > most_settled) return false;
      *node < far_arcs_ ? scan_near(*node) : scan_far(*node - far_arcs_);
    }
    for (const Node node : paths_.settled()) {
      if (node < far_arcs_) potentials_[node] -= paths_.limit() - paths_.label(node).distance;
    }
    if (met_wide_node_) {
      for (const Node node : paths_.settled() | std::views::drop(1) | std::views::reverse) {
        if (node < far_arcs_) relabel(node);
      }
    }
    if (end_ != root) flip_path(root);
    return true;
  }

  /// Lowers the potential until an arc that leaves is tight. Else the neighbours of a hub would
  /// stay tight to it once it has moved, and every search through it would visit them all.
  void relabel(Node node) {
    Weight least_key = is_seller(node) ? kMaxTotalWeight : 0;
    if (arcs_.has_far(node)) least_key = std::min(least_key, arcs_.least_far_key(node));
    for (const Arc& arc : arcs_.near(node)) least_key = std::min(least_key, key(arc));
    stop_.spend(arcs_.near(node).size());
    potentials_[node] = std::min(potentials_[node], -least_key);
  }

  void scan_near(Node node) {
    arcs_.trim(node, by_key());
    relax(node, arcs_.near(node));
    if (!arcs_.has_far(node)) return;
    met_wide_node_ = true;
    const ShortestPaths::Label from = paths_.label(node);
    const Weight slack = std::max<Weight>(0, potentials_[node] + arcs_.least_far_key(node));
    paths_.offer(far_arcs_ + node, {from.distance + slack, from.arcs + 1});
  }

  void scan_far(Node node) {
    relax(node, arcs_.all(node).subspan(arcs_.near(node).size()));
    stop_.spend(4 * arcs_.all(node).size());
    arcs_.refresh(node, by_key());
  }

  void relax(Node node, std::span<const Arc> arcs) {
    stop_.spend(16 + 2 * arcs.size());
    const ShortestPaths::Label from = paths_.label(node);
    const Weight offset = from.distance + potentials_[node];
    // On a large sparse graph, most of the time goes to cache misses.
    for (const Arc& arc : arcs.first(std::min(arcs.size(), tuning::kPrefetchedArcs))) {
      __builtin_prefetch(&potentials_[arc.head]);
      paths_.prefetch(arc.head);
    }
    for (const Arc& arc : arcs) {
      const Weight distance = offset + key(arc);
      if (!paths_.offer(arc.head, {distance, from.arcs + 1, arc.edge})) continue;
      __builtin_prefetch(arcs_.all(arc.head).data());
      if (is_seller(arc.head) && spare_[arc.head] == 0) continue;
      if (paths_.lower_limit(distance + potentials_[arc.head])) end_ = arc.head;
    }
  }

  /// From the end, so that a full seller gives up an edge before it takes one.
  void flip_path(VertexId root) {
    --spare_[root];
    spare_[end_] += is_seller(end_) ? -1 : 1;
    for (Node node = end_; node != root;) {
      const EdgeId edge = paths_.label(node).via;
      const Node tail = other_end(graph_, edge, vertex_of(node)) + (is_seller(node) ? 0 : sellers_);
      arcs_.add(node, {-arcs_.take(tail, edge).cost, tail, edge});
      node = tail;
    }
  }

  FractionalMatching result() {
    FractionalMatching found{std::vector<std::uint8_t>(graph_.edge_count(), 0), {}};
    for (VertexId vertex = 0; vertex < sellers_; ++vertex) {
      const EdgeSpan edges = graph_.edges_at(vertex);
      const bool is_one_way =
          !edges.empty() && is_bidder_[vertex] != is_bidder_[other_end(graph_, edges[0], vertex)];
      const int share = is_one_way ? 2 : 1;
      for (const Arc& arc : arcs_.all(sellers_ + vertex)) found.halves[arc.edge] += share;
      Weight dual = share * (potentials_[vertex] - potentials_[sellers_ + vertex]);
      if (!has_room_[vertex]) {  // its dual costs nothing
        for (const EdgeId edge : edges) dual = std::max(dual, 2 * graph_.weight(edge));
      }
      found.duals.push_back(dual);
    }
    return found;
  }

  const Hypergraph& graph_;
  const std::vector<bool>& is_bidder_;
  Stop& stop_;
  // Where the sellers begin among the nodes, and then the search's stand-ins for each node's far
  // arcs.
  Node sellers_;
  Node far_arcs_;
  ResidualArcs arcs_;
  std::vector<Weight> potentials_;
  std::vector<std::uint32_t> spare_;
  std::vector<bool> has_room_;  // at the start
  ShortestPaths paths_;
  Node end_ = 0;
  bool met_wide_node_ = false;
  std::vector<Arc*> favourites_;
};

}  // namespace

FractionalMatching match_fractionally(const Hypergraph& graph,
                                      const std::vector<std::uint32_t>& capacities,
                                      const SearchingSide& bidders, std::uint64_t patience,
                                      Stop& stop) {
  return Hungarian(graph, capacities, bidders.contains, stop).run(bidders.vertices, patience);
}

}  // namespace locis::detail
