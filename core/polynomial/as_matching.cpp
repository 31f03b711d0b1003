#include "core/polynomial/as_matching.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <optional>
#include <utility>

#include "core/polynomial/blossom.hpp"
#include "core/polynomial/greedy_start.hpp"
#include "core/polynomial/heaviest_matching.hpp"
#include "core/polynomial/matching_proof.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {
namespace {

using Capacities = std::vector<std::uint32_t>;

/// Takes the rows of one vertex, as long as they amount to a capacity for all its edges.
class CapacitySink final : public RowSink {
 public:
  explicit CapacitySink(std::size_t degree)
      : degree_(degree), capacity_(static_cast<std::uint32_t>(degree)) {}

  bool add_row(EdgeSpan edges, std::uint32_t capacity) override {
    if (edges.size() != degree_) return edges.size() <= capacity;
    capacity_ = std::min(capacity_, capacity);
    return true;
  }
  std::uint32_t capacity() const { return capacity_; }

 private:
  std::size_t degree_;
  std::uint32_t capacity_;
};

std::optional<Capacities> capacities_of(const System& system, Stop& stop) {
  Capacities capacities(system.graph().vertex_count(), 0);
  for (VertexId vertex = 0; vertex < capacities.size(); ++vertex) {
    const Site site = system.site(vertex);
    stop.check(1 + site.edges().size());
    if (site.edges().empty()) continue;
    CapacitySink sink(site.edges().size());
    if (!system.local_system(vertex).write_rows(site, sink)) return std::nullopt;
    capacities[vertex] = sink.capacity();
  }
  return capacities;
}

/// Rows become vertices. An item in fewer than two gets vertices of its own, after them.
std::optional<Hypergraph> graph_of(const Packing& packing, Stop& stop) {
  if (packing.rows.entries().size() > 2 * std::size_t{packing.item_count()}) return std::nullopt;
  std::vector<VertexId> ends(2 * std::size_t{packing.item_count()}, kNone);
  for (Row row = 0; row < packing.row_count(); ++row) {
    stop.check(packing.rows[row].size());
    for (const std::size_t item : packing.rows[row]) {
      if (ends[2 * item + 1] != kNone) return std::nullopt;
      ends[2 * item + (ends[2 * item] == kNone ? 0 : 1)] = row;
    }
  }
  VertexId vertex_count = packing.row_count();
  for (VertexId& end : ends) {
    if (end == kNone) end = vertex_count++;
  }
  std::vector<std::uint32_t> starts(std::size_t{packing.item_count()} + 1);
  for (std::uint32_t item = 0; item < starts.size(); ++item) starts[item] = 2 * item;
  return Hypergraph(vertex_count, {std::move(starts), std::move(ends)}, packing.weights);
}

bool has_equal_weights(const Hypergraph& graph) {
  if (graph.has_unit_weights()) return true;
  for (EdgeId edge = 1; edge < graph.edge_count(); ++edge) {
    if (graph.weight(edge) != graph.weight(0)) return false;
  }
  return true;
}

/// Nothing if the weights differ, or the engine is left out.
std::optional<TuttePair> solve_by_blossoms(const Hypergraph& graph, const Capacities& capacities,
                                           SetIncumbent& incumbent, const Run& run, Stop& stop) {
  std::optional<TuttePair> pair;
  if (!has_equal_weights(graph)) return pair;
  run.once(EngineId::blossom, incumbent, stop, [&] {
    // In case the run is stopped.
    const Wide ends = std::accumulate(capacities.begin(), capacities.end(), Wide{0});
    if (graph.edge_count() > 0) incumbent.tighten(capped_bound(ends / 2 * graph.weight(0)));
    BMatching matching(graph, capacities);
    try {
      match_greedily(matching, stop);
      pair = augment_to_maximum(matching, stop);
    } catch (const Stopped&) {  // a failed allocation may leave it within an augmentation
      matching.offer_to(incumbent);
      throw;
    }
    matching.offer_to(incumbent);
    if (run.proof != nullptr) report_tutte_pair(graph, capacities, *pair, *run.proof, stop);
    incumbent.tighten(incumbent.value());
  });
  return pair;
}

/// A row that cannot be broken is left out: its edges then pay for themselves, at no higher cost.
/// The duals count in halves.
RowCover cover_of(const Hypergraph& graph, const Capacities& capacities,
                  const std::vector<Weight>& duals,
                  const std::function<VertexId(VertexId)>& source_of) {
  const bool has_halves = std::ranges::any_of(duals, [](Weight dual) { return dual % 2 != 0; });
  RowCover cover{has_halves ? 2 : 1, {}};
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const EdgeSpan edges = graph.edges_at(vertex);
    if (duals[vertex] == 0 || edges.size() <= capacities[vertex]) continue;
    const Weight weight = has_halves ? duals[vertex] : duals[vertex] / 2;
    cover.rows.push_back(
        {{edges.begin(), edges.end()}, capacities[vertex], weight, source_of(vertex)});
  }
  return cover;
}

}  // namespace

bool solve_as_matching(const System& system, SetIncumbent& incumbent, const Run& run, Stop& stop) {
  const Hypergraph& graph = system.graph();
  const auto capacities = graph.is_graph() ? capacities_of(system, stop) : std::nullopt;
  if (!capacities) return false;
  if (auto pair = solve_by_blossoms(graph, *capacities, incumbent, run, stop)) {
    if (run.certificate != nullptr) *run.certificate = std::move(*pair);
    return true;
  }
  MatchingDuals duals;
  const auto certify = [&] {
    if (run.certificate == nullptr || !duals.of_vertices) return;
    *run.certificate = cover_of(graph, *capacities, *duals.of_vertices, std::identity());
    if (duals.bound == incumbent.bound()) *run.odd_sets = std::move(duals.odd_sets);
  };
  keeping_results([&] { match_heaviest(graph, *capacities, incumbent, duals, run, stop); },
                  certify);
  return incumbent.settled();
}

bool solve_as_matching(const Packing& packing, SetIncumbent& incumbent, const Run& run,
                       Stop& stop) {
  const auto graph = graph_of(packing, stop);
  if (!graph) return false;
  Capacities capacities = packing.capacities;
  capacities.resize(graph->vertex_count(), 1);
  const bool certify =
      run.certificate != nullptr && packing.row_vertices.size() == packing.row_count();
  // Tutte's pair and odd sets would speak of rows, and not of the system's vertices.
  if (!certify && solve_by_blossoms(*graph, capacities, incumbent, run, stop)) return true;
  MatchingDuals duals;
  const auto report = [&] {
    if (run.proof != nullptr) report_duals(*graph, capacities, duals, *run.proof, stop);
  };
  keeping_results([&] { match_heaviest(*graph, capacities, incumbent, duals, run, stop); }, report);
  if (certify && incumbent.settled() && duals.of_vertices && !duals.odd_sets) {
    const auto source_of = [&](VertexId row) { return packing.row_vertices[row]; };
    *run.certificate = cover_of(*graph, capacities, *duals.of_vertices, source_of);
  }
  return incumbent.settled();
}

}  // namespace locis::detail
