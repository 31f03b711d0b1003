#include "core/polynomial/heaviest_matching.hpp"

#include <algorithm>

#include "core/polynomial/searching_side.hpp"
#include "core/polynomial/weighted/blossom_search.hpp"
#include "core/polynomial/weighted/pricing.hpp"
#include "core/polynomial/weighted/rounding.hpp"

namespace locis::detail {
namespace {

class HeaviestMatching {
 public:
  HeaviestMatching(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                   SetIncumbent& incumbent, MatchingDuals& duals, Stop& stop)
      : graph_(graph), capacities_(capacities), incumbent_(incumbent), duals_(duals), stop_(stop) {}

  void solve_fractionally() {
    const SearchingSide bidders(graph_, Bipartition(graph_, stop_), capacities_, stop_);
    const FractionalMatching fractional =
        match_fractionally(graph_, capacities_, bidders.vertices, bidders.contains, stop_);
    rounded_ = round_halves(graph_, capacities_, fractional);
    offer(rounded_);
    duals_.fractional = fractional.duals;
    duals_.bound = fractional_bound();
    incumbent_.tighten(duals_.bound);
  }

  void solve_with_blossoms() {
    EdgeCore core(graph_, capacities_, rounded_, stop_);
    for (Wide excess = 1; excess > 0 && duals_.bound > incumbent_.value();) {
      stop_.check();
      DualMatching matching = rounded_;
      OddSetCover cover = search_with_blossoms(graph_, core.edges(), matching, stop_);
      offer(matching);
      excess = core.price(cover, stop_);
      take_bound(matching, std::move(cover), excess);
    }
  }

 private:
  void offer(const DualMatching& matching) {
    std::vector<EdgeId> edges = completed_edges(graph_, matching);
    const Weight value = graph_.weight_of(edges);
    incumbent_.offer(std::move(edges), value);
  }

  /// It holds for any duals.
  Weight fractional_bound() const {
    const std::vector<Weight>& duals = rounded_.duals;
    Wide halves = 0;
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      halves += Wide{duals[vertex]} * capacities_[vertex];
    }
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      const std::span<const VertexId> ends = graph_.ends(edge);
      halves += std::max<Weight>(0, 2 * graph_.weight(edge) - duals[ends[0]] - duals[ends[1]]);
    }
    return capped_bound(halves / 2);
  }

  /// The duals pay for the matching, for the capacity that it leaves, and for the `excess` of the
  /// edges that fail them.
  void take_bound(const DualMatching& matching, OddSetCover cover, Wide excess) {
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      if (matching.matched[edge] != 0) cover.matching.push_back(edge);
    }
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      excess += Wide{cover.vertices[vertex].dual} * matching.spare[vertex];
    }
    const Weight bound = capped_bound(graph_.weight_of(cover.matching) + excess / 2);
    if (bound >= duals_.bound) return;
    duals_.odd_sets = std::move(cover);
    incumbent_.tighten(duals_.bound = bound);
  }

  const Hypergraph& graph_;
  const std::vector<std::uint32_t>& capacities_;
  SetIncumbent& incumbent_;
  MatchingDuals& duals_;
  Stop& stop_;
  DualMatching rounded_;
};

}  // namespace

void match_heaviest(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                    SetIncumbent& incumbent, MatchingDuals& duals, const Run& run, Stop& stop) {
  HeaviestMatching solver(graph, capacities, incumbent, duals, stop);
  if (!run.once(EngineId::hungarian, incumbent, stop, [&] { solver.solve_fractionally(); })) return;
  if (incumbent.settled() && run.certificate == nullptr) return;
  stop.check();
  run.once(EngineId::weighted_blossom, incumbent, stop, [&] { solver.solve_with_blossoms(); });
  if (!incumbent.settled()) stop.check();
}

}  // namespace locis::detail
