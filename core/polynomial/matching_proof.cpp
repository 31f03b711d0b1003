#include "core/polynomial/matching_proof.hpp"

#include <algorithm>
#include <utility>

#include "core/forms/graph_helpers.hpp"
#include "core/run/tuning/proof.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

/// Cuts on those edges that the duals of their ends do not pay for.
class OddSetCuts {
 public:
  OddSetCuts(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
             const std::vector<bool>& is_unpaid, const ProofLog& log)
      : graph_(graph),
        capacities_(capacities),
        log_(log),
        unpaid_at_(group<EdgeId>(graph.vertex_count(),
                                 [&](const auto& emit) {
                                   for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
                                     if (!is_unpaid[edge]) continue;
                                     for (const VertexId end : graph.ends(edge)) emit(end, edge);
                                   }
                                 })),
        rows_(graph.vertex_count()),
        inside_(graph.vertex_count()) {}

  EdgeSpan unpaid_at(VertexId vertex) const { return unpaid_at_[vertex]; }

  /// On the edges within the set, and those that leave it for which `counts` holds.
  template <class Counts>
  Derived cut(std::span<const VertexId> set, const Counts& counts, Stop& stop) {
    inside_.clear();
    for (const VertexId vertex : set) inside_.insert(vertex);
    Combination half{2};
    std::vector<EdgeId> edges;
    Weight ends = 0;
    for (const VertexId vertex : set) {
      stop.check(20 + 8 * unpaid_at(vertex).size());
      if (unpaid_at(vertex).empty()) continue;
      if (!rows_[vertex]) rows_[vertex] = log_.premise(unpaid_at(vertex), capacities_[vertex]);
      half.add(rows_[vertex], 1);
      ends += capacities_[vertex];
      for (const EdgeId edge : unpaid_at(vertex)) {
        const VertexId other = other_end(graph_, edge, vertex);
        if (inside_.contains(other) ? other < vertex : !counts(edge)) continue;
        edges.push_back(edge);
        ends += inside_.contains(other) ? 0 : 1;
      }
    }
    return derived({Derivation::Rule::sum, log_.terms_of(edges), ends / 2, std::move(half)});
  }

 private:
  const Hypergraph& graph_;
  const std::vector<std::uint32_t>& capacities_;
  const ProofLog& log_;
  Lists<EdgeId> unpaid_at_;
  std::vector<Derived> rows_;
  Marks inside_;
};

/// `dual_of` counts in halves.
template <class DualOf>
Combination paid_by_vertices(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                             const DualOf& dual_of, const ProofLog& log) {
  Combination duals{2};
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (dual_of(vertex) > 0)
      duals.add(log.premise(graph.edges_at(vertex), capacities[vertex]), dual_of(vertex));
  }
  return duals;
}

template <class DualOf>
std::vector<bool> unpaid_edges(const Hypergraph& graph, const DualOf& dual_of) {
  std::vector<bool> is_unpaid(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto ends = graph.ends(edge);
    is_unpaid[edge] = Wide{dual_of(ends[0])} + dual_of(ends[1]) < Wide{2} * graph.weight(edge);
  }
  return is_unpaid;
}

/// Of each set that has a dual; nothing if their cuts would be too large.
std::optional<Lists<VertexId>> members_of_sets(const OddSetCover& cover, const OddSetCuts& cuts) {
  // For each set, the smallest one with a dual that holds it.
  std::vector<std::uint32_t> paying(cover.sets.size());
  const auto paying_for = [&](std::uint32_t set) {
    return set == OddSetCover::kNoSet ? set : paying[set];
  };
  for (std::uint32_t set = 0; set < paying.size(); ++set)
    paying[set] = cover.sets[set].dual > 0 ? set : paying_for(cover.sets[set].parent);
  std::size_t terms = 0;
  const auto for_each_member = [&](const auto& emit) {
    terms = 0;
    for (VertexId vertex = 0; vertex < cover.vertices.size(); ++vertex) {
      for (std::uint32_t set = paying_for(cover.vertices[vertex].set);
           set != OddSetCover::kNoSet && terms <= tuning::kMostTermsOfOddSets;
           set = paying_for(cover.sets[set].parent)) {
        terms += 1 + cuts.unpaid_at(vertex).size();
        emit(set, vertex);
      }
    }
  };
  Lists<VertexId> members = group<VertexId>(paying.size(), for_each_member);
  if (terms > tuning::kMostTermsOfOddSets) return std::nullopt;
  return members;
}

}  // namespace

void report_tutte_pair(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                       const TuttePair& pair, ProofLog& log, Stop& stop) {
  const Weight halves = 2 * graph.weight(0);
  const std::vector<bool> in_u = as_flags(pair.u, graph.vertex_count());
  const auto dual_of = [&](VertexId vertex) { return in_u[vertex] ? halves : 0; };
  Combination duals = paid_by_vertices(graph, capacities, dual_of, log);
  OddSetCuts cuts(graph, capacities, unpaid_edges(graph, dual_of), log);
  // An unpaid edge leaves a component only for W.
  std::vector<bool> is_placed = as_flags(pair.w, graph.vertex_count());
  std::vector<VertexId> component;
  for (VertexId first = 0; first < graph.vertex_count(); ++first) {
    if (is_placed[first] || cuts.unpaid_at(first).empty()) continue;
    is_placed[first] = true;
    component.assign(1, first);
    for (std::size_t next = 0; next < component.size(); ++next) {
      for (const EdgeId edge : cuts.unpaid_at(component[next])) {
        const VertexId other = other_end(graph, edge, component[next]);
        if (!is_placed[other]) component.push_back(other);
        is_placed[other] = true;
      }
    }
    duals.add(cuts.cut(
                  component, [](EdgeId) { return true; }, stop),
              halves);
  }
  log.add_duals(std::move(duals));
}

void report_duals(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                  const MatchingDuals& duals, ProofLog& log, Stop& stop) {
  if (!duals.of_vertices) return;
  const auto dual_without_sets = [&](VertexId vertex) { return (*duals.of_vertices)[vertex]; };
  log.add_duals(paid_by_vertices(graph, capacities, dual_without_sets, log));
  if (!duals.odd_sets) return;
  stop.check();
  const OddSetCover& cover = *duals.odd_sets;
  const auto dual_of = [&](VertexId vertex) { return cover.vertices[vertex].dual; };
  OddSetCuts cuts(graph, capacities, unpaid_edges(graph, dual_of), log);
  const auto members = members_of_sets(cover, cuts);
  if (!members) return;
  Combination all = paid_by_vertices(graph, capacities, dual_of, log);
  const std::vector<bool> is_matched = as_flags(cover.matching, graph.edge_count());
  for (std::uint32_t set = 0; set < members->size(); ++set) {
    const auto counts = [&](EdgeId edge) {
      return is_matched[edge] != (edge == cover.sets[set].base);
    };
    all.add(cuts.cut((*members)[set], counts, stop), cover.sets[set].dual);
  }
  log.add_duals(std::move(all));
}

}  // namespace locis::detail
