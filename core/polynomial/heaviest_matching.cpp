#include "core/polynomial/heaviest_matching.hpp"

#include <algorithm>

#include "core/forms/searching_side.hpp"
#include "core/polynomial/weighted/blossom_search.hpp"
#include "core/polynomial/weighted/pricing.hpp"
#include "core/polynomial/weighted/rounding.hpp"
#include "core/run/tuning/matching.hpp"

namespace locis::detail {
namespace {

class HeaviestMatching {
 public:
  HeaviestMatching(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                   SetIncumbent& incumbent, MatchingDuals& duals, Stop& stop)
      : graph_(graph), capacities_(capacities), incumbent_(incumbent), duals_(duals), stop_(stop) {}

  void solve_fractionally(bool may_leave_early) {
    const SearchingSide bidders(graph_, Bipartition(graph_, stop_), capacities_, stop_);
    const auto patience =
        may_leave_early && is_sparse()
            ? static_cast<std::uint64_t>(1 + tuning::kLongSearchNodesPerEdge * graph_.edge_count())
            : Stop::kUnlimited;
    FractionalMatching fractional =
        match_fractionally(graph_, capacities_, bidders, patience, stop_);
    if (!fractional.is_optimal && !stop_.spend(16 * std::size_t{graph_.edge_count()})) {
      make_complementary(graph_, capacities_, fractional);
      // Only below that bound do the blossoms' sums surely fit, and the optimum is.
      if (bound_from(fractional.duals) > kMaxTotalWeight) return solve_fractionally(false);
    }
    start_from(std::move(fractional));
  }

  /// A start for the blossoms that needs no search. False if its duals are too large for their
  /// sums.
  bool start_greedily() {
    stop_.check(16 * std::size_t{graph_.edge_count()});
    FractionalMatching greedy{std::vector<std::uint8_t>(graph_.edge_count(), 0),
                              std::vector<Weight>(graph_.vertex_count(), 0), false};
    make_complementary(graph_, capacities_, greedy);
    if (bound_from(greedy.duals) > kMaxTotalWeight) return false;
    start_from(std::move(greedy));
    return true;
  }

  void solve_with_blossoms() {
    EdgeCore core(graph_, capacities_, rounded_, core_edges_, stop_);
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
  void start_from(FractionalMatching fractional) {
    core_edges_ = fractional.is_optimal ? tuning::kCoreEdges : tuning::kSparseDegree;
    rounded_ = round_halves(graph_, capacities_, fractional);
    offer(rounded_);
    duals_.of_vertices = std::move(fractional.duals);
    incumbent_.tighten(duals_.bound = capped_bound(bound_from(rounded_.duals)));
  }

  bool is_sparse() const {
    Wide degrees_of_ends = 0;
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      degrees_of_ends += Wide{graph_.edges_at(vertex).size()} * graph_.edges_at(vertex).size();
    }
    return degrees_of_ends <= Wide{tuning::kSparseDegree} * 2 * graph_.edge_count();
  }

  void offer(const DualMatching& matching) {
    std::vector<EdgeId> edges = completed_edges(graph_, matching);
    const Weight value = graph_.weight_of(edges);
    incumbent_.offer(std::move(edges), value);
  }

  /// It holds for any duals.
  Wide bound_from(const std::vector<Weight>& duals) const {
    Wide halves = 0;
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      halves += Wide{duals[vertex]} * capacities_[vertex];
    }
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      halves += std::max<Weight>(0, gain_over(duals, graph_, edge));
    }
    return halves / 2;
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
    if (cover.sets.empty()) {
      std::ranges::transform(cover.vertices, duals_.of_vertices->begin(),
                             &OddSetCover::Vertex::dual);
      duals_.odd_sets.reset();
    } else {
      duals_.odd_sets = std::move(cover);
    }
    incumbent_.tighten(duals_.bound = bound);
  }

  const Hypergraph& graph_;
  const std::vector<std::uint32_t>& capacities_;
  SetIncumbent& incumbent_;
  MatchingDuals& duals_;
  Stop& stop_;
  DualMatching rounded_;
  std::size_t core_edges_ = 0;
};

}  // namespace

void match_heaviest(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                    SetIncumbent& incumbent, MatchingDuals& duals, const Run& run, Stop& stop) {
  HeaviestMatching solver(graph, capacities, incumbent, duals, stop);
  const auto start = [&] { solver.solve_fractionally(run.uses(EngineId::weighted_blossom)); };
  const auto is_done = [&] {
    return incumbent.settled() && (run.certificate == nullptr || duals.bound == incumbent.value());
  };
  const bool has_start = run.once(EngineId::hungarian, incumbent, stop, start);
  if (is_done()) return;
  stop.check();
  run.once(EngineId::weighted_blossom, incumbent, stop, [&] {
    if (has_start || solver.start_greedily()) solver.solve_with_blossoms();
  });
  if (!incumbent.settled()) stop.check();
}

}  // namespace locis::detail
