#include "core/polynomial/intersection.hpp"

#include <algorithm>

#include "core/forms/searching_side.hpp"
#include "core/forms/selection.hpp"
#include "core/support/shortest_paths.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

using Arc = std::uint32_t;

std::vector<std::uint32_t> ranks_of(const System& matchoid, Stop& stop) {
  std::vector<std::uint32_t> ranks(matchoid.graph().vertex_count(), 0);
  std::vector<EdgeId> basis;
  for (VertexId vertex = 0; vertex < ranks.size(); ++vertex) {
    const Site site = matchoid.site(vertex);
    stop.check(32 * site.edges().size());
    if (site.edges().empty()) continue;
    matchoid.local_system(vertex).oracle(site, site.edges(), basis);
    ranks[vertex] = static_cast<std::uint32_t>(basis.size());
  }
  return ranks;
}

class WeightSplitting {
 public:
  WeightSplitting(const System& system, Intersection& state, Stop& stop)
      : graph_(system.graph()),
        ends_(graph_.all_ends().entries()),
        state_(state),
        stop_(stop),
        tails_(system),
        heads_(system),
        paths_(ends_.size()) {}

  void join(VertexId root) {
    take_free_favourites(root);
    while (search_from(root)) flip_path();
  }

 private:
  static EdgeId edge_of(Arc arc) { return arc / 2; }
  VertexId tail(Arc arc) const { return ends_[arc]; }
  VertexId head(Arc arc) const { return ends_[arc ^ 1U]; }
  Arc arc_from(VertexId vertex, EdgeId edge) const {
    return 2 * edge + (ends_[2 * std::size_t{edge}] == vertex ? 0 : 1);
  }
  Weight head_share(Arc arc) const { return state_.head_share[arc]; }
  Weight tail_share(Arc arc) const { return graph_.weight(edge_of(arc)) - head_share(arc); }
  bool is_taken(Arc arc) const { return state_.is_taken[arc] != 0; }
  bool fits_at_tail(Arc arc) { return fits(tails_, tail(arc), arc); }
  bool fits_at_head(Arc arc) { return fits(heads_, head(arc), arc); }
  bool fits(Selection& side, VertexId vertex, Arc arc) {
    stop_.check(8 + side.chosen_at(vertex).size());
    return side.can_add_at(vertex, edge_of(arc));
  }

  void take(Arc arc) {
    tails_.add_at(tail(arc), edge_of(arc));
    heads_.add_at(head(arc), edge_of(arc));
    state_.is_taken[arc] = 1;
  }
  void drop(Arc arc) {
    tails_.remove_at(tail(arc), edge_of(arc));
    heads_.remove_at(head(arc), edge_of(arc));
    state_.is_taken[arc] = 0;
  }

  /// Takes arcs by weight, down to the weight of the first one that is contested. Among equals,
  /// heads with little choice come first.
  void take_free_favourites(VertexId root) {
    Weight least = 1;
    found_.assign(graph_.edges_at(root).begin(), graph_.edges_at(root).end());
    sort_by_key(
        found_, [&](EdgeId edge) { return graph_.edges_at(head(arc_from(root, edge))).size(); },
        stop_);
    sort_by_key(
        found_, [&](EdgeId edge) { return -graph_.weight(edge); }, stop_);
    for (const EdgeId edge : found_) {
      if (graph_.weight(edge) < least) return;
      const Arc arc = arc_from(root, edge);
      if (!fits_at_tail(arc)) continue;
      if (fits_at_head(arc)) {
        take(arc);
      } else {
        least = graph_.weight(edge);
      }
    }
  }

  /// Looks for a path that gains weight. It ends at an arc that fits at its head, or at a taken
  /// one whose tail share falls to 0.
  bool search_from(VertexId root) {
    Weight heaviest = 0;
    found_.clear();
    for (const EdgeId edge : graph_.edges_at(root)) {
      const Arc arc = arc_from(root, edge);
      if (is_taken(arc) || tail_share(arc) <= 0 || !fits_at_tail(arc)) continue;
      found_.push_back(arc);
      heaviest = std::max(heaviest, tail_share(arc));
    }
    stop_.check(graph_.edges_at(root).size());
    paths_.restart(heaviest);
    end_ = kNone;
    for (const Arc arc : found_) offer_new(arc, {heaviest - tail_share(arc), 0, kNone});
    while (const auto arc = paths_.settle_next()) {
      if (is_taken(*arc)) {
        replace_at_tail(*arc);
      } else {
        displace_at_head(*arc);
      }
    }
    for (const Arc arc : paths_.settled()) {
      state_.head_share[arc] += paths_.limit() - paths_.label(arc).distance;
    }
    return end_ != kNone;
  }

  void offer_new(Arc arc, const ShortestPaths::Label& label) {
    if (paths_.offer(arc, label) && fits_at_head(arc)) end_at(arc, label.distance);
  }
  void end_at(Arc arc, Weight distance) {
    if (paths_.lower_limit(distance)) end_ = arc;
  }

  void displace_at_head(Arc arc) {
    const auto from = paths_.label(arc);
    found_.clear();
    heads_.blockers_at(head(arc), edge_of(arc), found_);
    stop_.check(32 + 4 * found_.size());
    for (const EdgeId edge : found_) {
      const Arc rival = arc_from(head(arc), edge) ^ 1U;
      const Weight distance = from.distance + head_share(rival) - head_share(arc);
      if (paths_.offer(rival, {distance, from.arcs + 1, arc})) {
        end_at(rival, distance + tail_share(rival));
      }
    }
  }

  void replace_at_tail(Arc arc) {
    const auto from = paths_.label(arc);
    const VertexId vertex = tail(arc);
    stop_.check(32 + 2 * graph_.edges_at(vertex).size());
    tails_.remove_at(vertex, edge_of(arc));
    for (const EdgeId edge : graph_.edges_at(vertex)) {
      const Arc other = arc_from(vertex, edge);
      const Weight loss = tail_share(arc) - tail_share(other);
      if (loss < 0 || is_taken(other)) continue;
      const ShortestPaths::Label label{from.distance + loss, from.arcs + 1, arc};
      if (paths_.would_improve(other, label) && fits_at_tail(other)) offer_new(other, label);
    }
    tails_.add_at(vertex, edge_of(arc));
  }

  /// No shortest path with fewest arcs has a shortcut, so its swaps can be made all at once.
  void flip_path() {
    found_.clear();
    for (Arc arc = end_; arc != kNone; arc = paths_.label(arc).via) {
      if (is_taken(arc)) {
        drop(arc);
      } else {
        found_.push_back(arc);
      }
    }
    for (const Arc arc : found_) take(arc);
  }

  const Hypergraph& graph_;
  const std::vector<VertexId>& ends_;
  Intersection& state_;
  Stop& stop_;
  Selection tails_;
  Selection heads_;
  ShortestPaths paths_;
  Arc end_ = kNone;
  std::vector<std::uint32_t> found_;
};

}  // namespace

bool is_matchoid(const System& system, Stop& stop) {
  for (VertexId vertex = 0; vertex < system.graph().vertex_count(); ++vertex) {
    const Site site = system.site(vertex);
    stop.check(1 + site.edges().size());
    if (site.edges().size() > 1 && system.local_system(vertex).k(site) != 1.0) return false;
  }
  return true;
}

Intersection intersect(const System& matchoid, const Bipartition& components, Stop& stop) {
  const Hypergraph& graph = matchoid.graph();
  const std::size_t arcs = 2 * std::size_t{graph.edge_count()};
  const SearchingSide tails(graph, components, ranks_of(matchoid, stop), stop);
  Intersection state{tails.contains, std::vector<std::uint8_t>(arcs, 0),
                     std::vector<Weight>(arcs, 0)};
  stop.check(arcs);
  WeightSplitting algorithm(matchoid, state, stop);
  for (const VertexId vertex : tails.vertices) algorithm.join(vertex);
  return state;
}

}  // namespace locis::detail
