// Names the vertices whose demands cannot be met together.
#include <algorithm>
#include <array>

#include "core/forms/graph_helpers.hpp"
#include "core/support/lists.hpp"
#include "reductions/bmatch/assignment.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

std::optional<Shortfall> too_many_required(const SystemInstance& instance) {
  const Hypergraph& graph = instance.system().graph();
  const auto required_at = group<EdgeId>(graph.vertex_count(), [&](const auto& emit) {
    for (const EdgeId edge : instance.demands()->required) {
      for (const VertexId end : graph.ends(edge)) emit(end, edge);
    }
  });
  const RankLimit rank_limit = instance.rank_limit();
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::size_t needed = required_at[vertex].size();
    const std::uint32_t available = rank_limit(vertex, required_at[vertex]);
    if (available == needed) continue;
    return Shortfall{"this vertex has " + counted(needed, "required edge") + ", and can take " +
                         std::to_string(available),
                     {instance.named(vertex)},
                     needed,
                     available};
  }
  return std::nullopt;
}

/// The vertices that could give an edge to those of `short_of_edges`, by an alternating walk, and
/// those themselves. An edge more for them all would need an augmenting trail.
std::vector<bool> competitors(const SystemInstance& instance, EdgeSpan best,
                              const std::vector<VertexId>& short_of_edges) {
  const Hypergraph& graph = instance.system().graph();
  const std::vector<bool> is_chosen = as_flags(best, graph.edge_count());
  std::vector<bool> is_fixed = as_flags(instance.demands()->required, graph.edge_count());
  for (const EdgeId edge : instance.demands()->forbidden) is_fixed[edge] = true;
  // By whether the walk goes on by a chosen edge.
  std::array reached{as_flags(short_of_edges, graph.vertex_count()),
                     std::vector<bool>(graph.vertex_count(), false)};
  std::vector<std::pair<VertexId, bool>> pending;
  for (const VertexId vertex : short_of_edges) pending.emplace_back(vertex, false);
  while (!pending.empty()) {
    const auto [vertex, by_chosen] = pending.back();
    pending.pop_back();
    for (const EdgeId edge : graph.edges_at(vertex)) {
      const VertexId next = other_end(graph, edge, vertex);
      std::vector<bool>& flags = reached[by_chosen ? 0 : 1];
      if (is_fixed[edge] || is_chosen[edge] != by_chosen || flags[next]) continue;
      flags[next] = true;
      pending.emplace_back(next, !by_chosen);
    }
  }
  return std::move(reached[0]);
}

std::string reason_for(const Shortfall& shortfall, const SystemInstance& instance) {
  const bool has_two_sides =
      instance.is_on_second_side(instance.system().graph().vertex_count() - 1);
  const std::size_t side = shortfall.vertices[0].on_second_side ? 1 : 0;
  const std::vector<std::string> headers = instance.end_headers();
  const bool has_kinds =
      has_two_sides && headers.size() == 2 && !headers[0].empty() && !headers[1].empty();
  const bool is_one = shortfall.vertices.size() == 1;
  const std::string those =
      is_one ? "this vertex" : numbered("these ", shortfall.vertices.size()) + " vertices";
  const std::string need = those + (has_kinds ? " in " + in_quotes(headers[side]) : "") +
                           (is_one ? " needs " : " need ");
  const std::string available = std::to_string(shortfall.available);
  if (!has_two_sides && !is_one) {
    return need + counted(shortfall.needed, "end") + " of edges, and can get " + available;
  }
  return need + counted(shortfall.needed, "edge") + (is_one ? ", and its" : ", and their") +
         " neighbours" + (has_kinds ? " in " + in_quotes(headers[1 - side]) : "") + " can give " +
         available;
}

}  // namespace

Shortfall explain_shortfall(const SystemInstance& instance, EdgeSpan best) {
  if (auto shortfall = too_many_required(instance)) return std::move(*shortfall);
  const Hypergraph& graph = instance.system().graph();
  const std::vector<std::uint32_t>& minimums = instance.demands()->minimums;
  std::vector<std::uint32_t> loads(graph.vertex_count(), 0);
  for (const EdgeId edge : best) {
    for (const VertexId end : graph.ends(edge)) ++loads[end];
  }
  // One side's reason is enough.
  std::vector<VertexId> short_of_edges;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const bool is_on_that_side =
        short_of_edges.empty() ||
        instance.is_on_second_side(vertex) == instance.is_on_second_side(short_of_edges[0]);
    if (loads[vertex] < minimums[vertex] && is_on_that_side) short_of_edges.push_back(vertex);
  }
  if (short_of_edges.empty()) throw Violation("it leaves out a required edge");
  const std::vector<bool> competes = competitors(instance, best, short_of_edges);
  Shortfall shortfall;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (!competes[vertex] || minimums[vertex] == 0) continue;
    shortfall.vertices.push_back(instance.named(vertex));
    shortfall.needed += minimums[vertex];
    shortfall.available += std::min(loads[vertex], minimums[vertex]);
  }
  shortfall.reason = reason_for(shortfall, instance);
  return shortfall;
}

}  // namespace locis::detail
