#include "reductions/frontend/certificate.hpp"

#include <algorithm>

#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"
#include "core/support/wide.hpp"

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

}  // namespace

NamedCertificate named_certificate(const SystemInstance& instance, Certificate certificate,
                                   Weight proved) {
  const Hypergraph& graph = instance.system().graph();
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
  for (const VertexId vertex : vertices) {
    named.vertices.push_back({instance.vertex_name(vertex), instance.is_on_second_side(vertex)});
  }
  named.edges = instance.lift(edges);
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
