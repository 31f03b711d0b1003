#include "reductions/model/certificate.hpp"

#include <algorithm>
#include <utility>

#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"
#include "core/support/wide.hpp"
#include "reductions/model/values/amounts.hpp"

namespace locis::detail {
namespace {

/// Numbers things in the order they first appear, which `listed` then holds.
Renumbering in_order_of_use(std::uint32_t count, std::vector<std::uint32_t>& listed) {
  return
      [&listed, places = std::vector<std::uint32_t>(count, kNone)](std::uint32_t number) mutable {
        if (places[number] == kNone) {
          places[number] = static_cast<std::uint32_t>(listed.size());
          listed.push_back(number);
        }
        return places[number];
      };
}

/// Lists only the vertices that take part.
NamedCertificate::OddSets named_odd_sets(const SystemInstance& instance, OddSetCover cover,
                                         Weight proved) {
  NamedCertificate::OddSets named{amount_of(proved, instance.weight_places()), {}, {}, {}};
  const std::vector<OddSetCover::Vertex> all = std::exchange(cover.vertices, {});
  for (VertexId vertex = 0; vertex < all.size(); ++vertex) {
    if (all[vertex].dual == 0 && all[vertex].set == OddSetCover::kNoSet) continue;
    cover.vertices.push_back(all[vertex]);
    named.vertices.push_back(instance.named(vertex));
  }
  std::vector<EdgeId> edges;
  renumber(cover, in_order_of_use(instance.system().graph().edge_count(), edges));
  named.content = std::move(cover);
  named.edges = instance.lift(edges);
  return named;
}

}  // namespace

NamedCertificate named_certificate(const SystemInstance& instance, Result& result) {
  const Hypergraph& graph = instance.system().graph();
  Certificate& certificate = *result.certificate;
  // Tutte's pair, a rank split and odd sets reach the bound of the run.
  const Weight proved = result.upper_bound;
  const auto* const cover = std::get_if<RowCover>(&certificate);
  NamedCertificate named;
  named.bound = {static_cast<std::uint64_t>(cover != nullptr ? bound_of(*cover, graph) : proved),
                 instance.weight_places()};
  std::vector<VertexId> vertices;
  std::vector<EdgeId> edges;
  renumber(certificate, in_order_of_use(graph.vertex_count(), vertices),
           in_order_of_use(graph.edge_count(), edges));
  if (std::holds_alternative<RankSplit>(certificate)) edges = all_below(graph.edge_count());
  named.content = std::move(certificate);
  for (const VertexId vertex : vertices) named.vertices.push_back(instance.named(vertex));
  named.edges = instance.lift(edges);
  if (result.odd_sets)
    named.odd_sets = named_odd_sets(instance, std::move(*result.odd_sets), proved);
  return named;
}

void renumber(Certificate& certificate, const Renumbering& vertex, const Renumbering& edge) {
  const auto replace = [](std::vector<std::uint32_t>& numbers, const Renumbering& by) {
    for (std::uint32_t& number : numbers) number = by(number);
  };
  if (auto* const pair = std::get_if<TuttePair>(&certificate)) {
    replace(pair->u, vertex);
    replace(pair->w, vertex);
  } else if (auto* const split = std::get_if<RankSplit>(&certificate)) {
    replace(split->charged_end, vertex);
  } else {
    for (RowCover::Row& row : std::get<RowCover>(certificate).rows) {
      if (row.vertex) row.vertex = vertex(*row.vertex);
      replace(row.edges, edge);
    }
  }
}

void renumber(OddSetCover& cover, const Renumbering& edge) {
  for (EdgeId& matched : cover.matching) matched = edge(matched);
  for (OddSetCover::Set& set : cover.sets) {
    if (set.base) set.base = edge(*set.base);
  }
}

Weight bound_of(const RowCover& cover, const Hypergraph& graph) {
  const Wide most = Wide{cover.scale} * graph.total_weight();
  std::vector<Wide> covered(graph.edge_count(), 0);
  Wide sum = 0;
  Wide of_later_rows = 0;  // that hold this row's edges too
  for (std::size_t index = cover.rows.size(); index-- > 0;) {
    const RowCover::Row& row = cover.rows[index];
    sum = std::min(most, sum + Wide{row.weight} * row.capacity);
    for (const EdgeId edge : row.edges) covered[edge] += of_later_rows + row.weight;
    of_later_rows = row.extends_previous ? of_later_rows + row.weight : 0;
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    sum += std::max<Wide>(0, Wide{cover.scale} * graph.weight(edge) - covered[edge]);
  }
  return capped_bound(std::min(most, sum) / cover.scale);
}

}  // namespace locis::detail
