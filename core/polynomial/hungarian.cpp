#include "core/polynomial/hungarian.hpp"

#include <algorithm>
#include <tuple>

#include "core/polynomial/searching_side.hpp"
#include "core/support/shortest_paths.hpp"

namespace locis::detail {
namespace {

class Hungarian {
 public:
  Hungarian(BMatching& matching, const Bipartition& components, Stop& stop)
      : matching_(matching),
        graph_(matching.graph),
        bidders_(graph_, components, matching.spare, stop),
        stop_(stop),
        dual_(graph_.vertex_count(), 0),
        held_(graph_.all_edges_at().entries().size()),
        held_count_(graph_.vertex_count(), 0),
        held_position_(graph_.edge_count()),
        paths_(graph_.vertex_count()) {}

  std::vector<Weight> run() {
    for (const VertexId vertex : bidders_.vertices) {
      take_free_favourites(vertex);
      while (matching_.spare[vertex] > 0 && dual_[vertex] > 0) search_from(vertex);
    }
    return std::move(dual_);
  }

 private:
  bool is_bidder(VertexId vertex) const { return bidders_.contains[vertex]; }

  /// Takes edges by profit until one is contested, whose profit becomes the bidder's dual.
  void take_free_favourites(VertexId bidder) {
    offers_.clear();
    for (const EdgeId edge : graph_.edges_at(bidder)) {
      stop_.check(4);
      const VertexId seller = other_end(graph_, edge, bidder);
      const Weight profit = graph_.weight(edge) - dual_[seller];
      if (profit > 0) offers_.emplace_back(profit, matching_.spare[seller] > 0, edge);
    }
    std::ranges::make_heap(offers_);
    for (; !offers_.empty(); offers_.pop_back()) {
      stop_.check(16);
      std::ranges::pop_heap(offers_);
      const auto [profit, was_free, edge] = offers_.back();
      const VertexId seller = other_end(graph_, edge, bidder);
      if (matching_.spare[bidder] == 0 || matching_.spare[seller] == 0) {
        dual_[bidder] = profit;
        return;
      }
      matching_.add(edge, bidder, seller);
      hold(seller, edge);
    }
  }

  /// The path ends at a seller with spare capacity, or at a bidder whose dual falls to 0.
  void search_from(VertexId root) {
    paths_.restart(dual_[root]);
    paths_.offer(root, {});
    end_ = root;
    while (const auto vertex = paths_.settle_next()) {
      if (is_bidder(*vertex)) {
        scan_bidder(*vertex);
      } else {
        scan_seller(*vertex);
      }
    }
    for (const VertexId vertex : paths_.settled()) {
      const Weight change = paths_.limit() - paths_.label(vertex).distance;
      dual_[vertex] += is_bidder(vertex) ? -change : change;
    }
    if (end_ != root) flip_path(root);
  }

  void scan_bidder(VertexId bidder) {
    const auto from = paths_.label(bidder);
    stop_.check(32 + 4 * graph_.edges_at(bidder).size());
    for (const EdgeId edge : graph_.edges_at(bidder)) {
      if (matching_.matched[edge] != 0) continue;
      const VertexId seller = other_end(graph_, edge, bidder);
      const Weight distance = from.distance + dual_[bidder] + dual_[seller] - graph_.weight(edge);
      if (paths_.offer(seller, {distance, from.arcs + 1, edge}) && matching_.spare[seller] > 0) {
        end_at(seller, distance);
      }
    }
  }

  void scan_seller(VertexId seller) {
    const auto from = paths_.label(seller);
    stop_.check(32 + 4 * std::size_t{held_count_[seller]});
    for (const EdgeId edge : std::span(held_at(seller), held_count_[seller])) {
      const VertexId bidder = other_end(graph_, edge, seller);
      const Weight distance = from.distance + graph_.weight(edge) - dual_[bidder] - dual_[seller];
      if (paths_.offer(bidder, {distance, from.arcs + 1, edge})) {
        end_at(bidder, distance + dual_[bidder]);
      }
    }
  }

  void end_at(VertexId vertex, Weight distance) {
    if (paths_.lower_limit(distance)) end_ = vertex;
  }

  void flip_path(VertexId root) {
    --matching_.spare[root];
    matching_.spare[end_] += is_bidder(end_) ? 1 : -1;
    for (VertexId vertex = end_; vertex != root;) {
      const EdgeId edge = paths_.label(vertex).via;
      const VertexId previous = other_end(graph_, edge, vertex);
      matching_.matched[edge] ^= 1U;
      if (is_bidder(vertex)) {
        release(previous, edge);
      } else {
        hold(vertex, edge);
      }
      vertex = previous;
    }
  }

  EdgeId* held_at(VertexId seller) { return held_.data() + graph_.all_edges_at().start(seller); }
  void hold(VertexId seller, EdgeId edge) {
    held_position_[edge] = held_count_[seller]++;
    held_at(seller)[held_position_[edge]] = edge;
  }
  void release(VertexId seller, EdgeId edge) {
    const EdgeId moved = held_at(seller)[--held_count_[seller]];
    held_position_[moved] = held_position_[edge];
    held_at(seller)[held_position_[moved]] = moved;
  }

  BMatching& matching_;
  const Hypergraph& graph_;
  SearchingSide bidders_;
  Stop& stop_;
  std::vector<Weight> dual_;
  std::vector<EdgeId> held_;  // parallel to all_edges_at(); a seller's matched edges fill a prefix
  std::vector<std::uint32_t> held_count_;
  std::vector<std::uint32_t> held_position_;
  ShortestPaths paths_;
  VertexId end_ = 0;
  std::vector<std::tuple<Weight, bool, EdgeId>> offers_;
};

}  // namespace

std::vector<Weight> match_heaviest(BMatching& matching, const Bipartition& components, Stop& stop) {
  return Hungarian(matching, components, stop).run();
}

}  // namespace locis::detail
