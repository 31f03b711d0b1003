#include "core/polynomial/greedy_start.hpp"

#include <array>
#include <limits>
#include <utility>

#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

class GreedyStart {
 public:
  GreedyStart(BMatching& matching, Stop& stop)
      : matching_(matching), graph_(matching.graph), stop_(stop), surplus_(graph_.vertex_count()) {}

  void run() {
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      const std::int64_t degree = std::ssize(graph_.edges_at(vertex));
      surplus_[vertex] = has_room(vertex) ? degree - matching_.spare[vertex] : kFull;
      if (surplus_[vertex] <= 0) unconstrained_.push_back(vertex);
    }
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      if (!has_room(vertex)) close(vertex);
    }
    take_safe_edges();
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      for (VertexId next = vertex; next != kNone; next = take_tightest()) fill(next);
    }
  }

 private:
  // Choosing each edge of a hub by a scan of all would take quadratic time.
  static constexpr unsigned kCarefulChoices = 8;
  // A surplus that stays out of the way, so that the inner loops need not ask who has room.
  static constexpr std::int64_t kFull = std::numeric_limits<std::int64_t>::max();

  bool has_room(VertexId vertex) const { return matching_.spare[vertex] > 0; }
  bool has_open_edges(VertexId vertex) const {
    return has_room(vertex) && surplus_[vertex] + matching_.spare[vertex] > 0;
  }

  /// Going on where edges have just closed makes the matching grow as a front, with few gaps.
  VertexId take_tightest() {
    for (std::vector<VertexId>& vertices : tight_) {
      if (vertices.empty()) continue;
      const VertexId vertex = vertices.back();
      vertices.pop_back();
      return vertex;
    }
    return kNone;
  }

  void fill(VertexId vertex) {
    for (unsigned choice = 0; has_open_edges(vertex); ++choice) {
      if (choice < kCarefulChoices) {
        match(least_contested_edge(vertex), vertex);
      } else {
        take_what_fits(vertex);
      }
      take_safe_edges();
    }
  }

  EdgeId least_contested_edge(VertexId vertex) {
    EdgeId best = kNone;
    std::int64_t least = kFull;
    stop_.check(graph_.edges_at(vertex).size());
    for (const EdgeId edge : graph_.edges_at(vertex)) {
      const VertexId neighbour = other_end(graph_, edge, vertex);
      if (surplus_[neighbour] < least && matching_.matched[edge] == 0) {
        least = surplus_[neighbour];
        best = edge;
      }
    }
    return best;
  }

  void take_safe_edges() {
    while (next_unconstrained_ < unconstrained_.size()) {
      take_what_fits(unconstrained_[next_unconstrained_++]);
    }
  }

  void take_what_fits(VertexId vertex) {
    for (const EdgeId edge : graph_.edges_at(vertex)) {
      if (!has_open_edges(vertex)) return;
      stop_.check(2);
      if (has_room(other_end(graph_, edge, vertex)) && matching_.matched[edge] == 0) {
        match(edge, vertex);
      }
    }
  }

  void match(EdgeId edge, VertexId vertex) {
    const VertexId neighbour = other_end(graph_, edge, vertex);
    matching_.add(edge, vertex, neighbour);
    for (const VertexId end : {vertex, neighbour}) {
      if (!has_room(end) && std::exchange(surplus_[end], kFull) > 0) close(end);
    }
  }

  /// The unmatched edges of a full vertex are no longer open at their other ends.
  void close(VertexId vertex) {
    stop_.check(2 * graph_.edges_at(vertex).size());
    prefetch_ends(graph_, graph_.edges_at(vertex));
    for (const EdgeId edge : graph_.edges_at(vertex)) {
      const VertexId neighbour = other_end(graph_, edge, vertex);
      const std::int64_t left = surplus_[neighbour] -= 1 - matching_.matched[edge];
      if (left > std::ssize(tight_) || left < 0 || matching_.matched[edge] != 0) continue;
      (left == 0 ? unconstrained_ : tight_[left - 1]).push_back(neighbour);
    }
  }

  BMatching& matching_;
  const Hypergraph& graph_;
  Stop& stop_;
  // An edge is open while it is unmatched and both ends have room. This is their number at a
  // vertex, less its room.
  std::vector<std::int64_t> surplus_;
  std::vector<VertexId> unconstrained_;
  std::size_t next_unconstrained_ = 0;
  std::array<std::vector<VertexId>, 3> tight_;  // with 1, 2 and 3 more open edges than room
};

}  // namespace

void match_greedily(BMatching& matching, Stop& stop) { GreedyStart(matching, stop).run(); }

}  // namespace locis::detail
