#include "core/polynomial/greedy_start.hpp"

#include <array>
#include <limits>

#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

class GreedyStart {
 public:
  GreedyStart(BMatching& matching, Stop& stop)
      : matching_(matching), graph_(matching.graph), stop_(stop), open_(graph_.vertex_count()) {}

  void run() {
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      open_[vertex] = static_cast<std::uint32_t>(graph_.edges_at(vertex).size());
      if (has_room(vertex) && surplus(vertex) <= 0) unconstrained_.push_back(vertex);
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

  bool has_room(VertexId vertex) const { return matching_.spare[vertex] > 0; }
  std::int64_t surplus(VertexId vertex) const {
    return std::int64_t{open_[vertex]} - matching_.spare[vertex];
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
    for (unsigned choice = 0; has_room(vertex) && open_[vertex] > 0; ++choice) {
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
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    stop_.check(graph_.edges_at(vertex).size());
    for (const EdgeId edge : graph_.edges_at(vertex)) {
      const VertexId neighbour = other_end(graph_, edge, vertex);
      if (has_room(neighbour) && surplus(neighbour) < least && matching_.matched[edge] == 0) {
        least = surplus(neighbour);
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
      if (!has_room(vertex) || open_[vertex] == 0) return;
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
      if (--open_[end] > 0 && !has_room(end)) close(end);
    }
  }

  /// The unmatched edges of a full vertex are no longer open at their other ends.
  void close(VertexId vertex) {
    stop_.check(2 * graph_.edges_at(vertex).size());
    for (const EdgeId edge : graph_.edges_at(vertex)) {
      const VertexId neighbour = other_end(graph_, edge, vertex);
      if (!has_room(neighbour) || matching_.matched[edge] != 0) continue;
      --open_[neighbour];
      const std::int64_t left = surplus(neighbour);
      if (left == 0) unconstrained_.push_back(neighbour);
      if (left > 0 && left <= std::ssize(tight_)) tight_[left - 1].push_back(neighbour);
    }
  }

  BMatching& matching_;
  const Hypergraph& graph_;
  Stop& stop_;
  std::vector<std::uint32_t> open_;  // at a vertex with room: unmatched edges to others with room
  std::vector<VertexId> unconstrained_;
  std::size_t next_unconstrained_ = 0;
  std::array<std::vector<VertexId>, 3> tight_;  // with 1, 2 and 3 more open edges than room
};

}  // namespace

void match_greedily(BMatching& matching, Stop& stop) { GreedyStart(matching, stop).run(); }

}  // namespace locis::detail
