// Names the vertices whose demands cannot be met together.
#include <algorithm>
#include <array>

#include "core/forms/graph_helpers.hpp"
#include "core/support/lists.hpp"
#include "reductions/demands/demands.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/name_index.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

std::optional<Shortfall> too_many_required(const SystemInstance& instance, const Aims& aims) {
  const Hypergraph& graph = instance.system().graph();
  const auto required_at = group<EdgeId>(graph.vertex_count(), [&](const auto& emit) {
    for (std::uint32_t entry = 0; entry < aims.required.edges.size(); ++entry) {
      const EdgeSpan edges = aims.required.edges[entry];
      if (edges.size() != 1) continue;
      for (const VertexId end : graph.ends(edges[0])) emit(end, edges[0]);
    }
  });
  const RankLimit rank_limit = instance.rank_limit();
  for (VertexId vertex = 0; vertex < instance.named_vertex_count(); ++vertex) {
    const std::size_t needed = required_at[vertex].size();
    if (needed == 0) continue;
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
std::vector<bool> competitors(const SystemInstance& instance, const Aims& aims, EdgeSpan best,
                              const std::vector<VertexId>& short_of_edges) {
  const Hypergraph& graph = instance.system().graph();
  const std::vector<bool> is_chosen = as_flags(best, graph.edge_count());
  std::vector<bool> is_fixed = as_flags(aims.required.edges.entries(), graph.edge_count());
  for (const EdgeId edge : aims.forbidden) is_fixed[edge] = true;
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

/// `best` meets as many demands as any solution does.
Shortfall shortfall_in_graph(const SystemInstance& instance, const Aims& aims, EdgeSpan best) {
  const Hypergraph& graph = instance.system().graph();
  const std::vector<std::uint32_t>& minimums = aims.minimums;
  const std::vector<std::uint32_t> loads = loads_of(instance, best);
  // One side's reason is enough.
  std::vector<VertexId> short_of_edges;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const bool is_on_that_side =
        short_of_edges.empty() ||
        instance.is_on_second_side(vertex) == instance.is_on_second_side(short_of_edges[0]);
    if (loads[vertex] < aims.minimum(vertex) && is_on_that_side) short_of_edges.push_back(vertex);
  }
  if (short_of_edges.empty()) throw Violation("it leaves out a required edge");
  const std::vector<bool> competes = competitors(instance, aims, best, short_of_edges);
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

/// The ends of the required pairs that pass the test.
template <class Test>
std::optional<Shortfall> among_required(const SystemInstance& instance, const Aims& aims,
                                        const Test& is_at_fault, const std::string& cause) {
  const NameIndex index(instance);
  const ListedGroups& required = aims.required;
  Shortfall shortfall;
  std::vector<VertexId> vertices;
  for (std::uint32_t entry = 0; entry < required.edges.size(); ++entry) {
    const EdgeSpan edges = required.edges[entry];
    if (!is_at_fault(edges)) continue;
    if (shortfall.needed++ == 0)
      shortfall.reason = "the required pair " + describe_edge(required.names, entry) + cause;
    for (const VertexId end : index.ends_of(required.names, entry)) vertices.push_back(end);
    for (const VertexId end : edges.empty() ? EdgeSpan() : instance.named_ends(edges[0]))
      vertices.push_back(end);
  }
  if (shortfall.needed == 0) return std::nullopt;
  if (shortfall.needed > 1)
    shortfall.reason += ", and so for " + std::to_string(shortfall.needed - 1) + " more";
  std::ranges::sort(vertices);
  vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
  for (const VertexId vertex : vertices) {
    if (vertex < instance.named_vertex_count())
      shortfall.vertices.push_back(instance.named(vertex));
  }
  return shortfall;
}

/// The vertices that have fewer edges in `loads` than their minimum.
Shortfall short_in(const SystemInstance& instance, const Aims& aims,
                   const std::vector<std::uint32_t>& loads) {
  Shortfall shortfall;
  for (VertexId vertex = 0; vertex < loads.size(); ++vertex) {
    if (loads[vertex] >= aims.minimum(vertex)) continue;
    shortfall.vertices.push_back(instance.named(vertex));
    shortfall.needed += aims.minimum(vertex);
    shortfall.available += loads[vertex];
  }
  const std::size_t count = shortfall.vertices.size();
  shortfall.reason =
      (count == 1 ? "this vertex needs " : numbered("these ", count) + " vertices need ") +
      counted(shortfall.needed, "edge") + (count == 1 ? "" : " in all");
  return shortfall;
}

/// What each vertex could have if no other vertex wanted anything.
std::vector<std::uint32_t> most_edges_alone(const SystemInstance& instance, const Aims& aims) {
  const PairForm* const form = instance.pair_form();
  const RankLimit rank_limit = instance.rank_limit();
  std::vector<std::uint32_t> most(instance.named_vertex_count(), 0);
  std::vector<EdgeId> allowed;
  for (VertexId vertex = 0; vertex < most.size(); ++vertex) {
    if (aims.minimum(vertex) == 0) continue;
    allowed.clear();
    std::ranges::set_difference(instance.system().graph().edges_at(vertex), aims.forbidden,
                                std::back_inserter(allowed));
    if (!allowed.empty()) most[vertex] = rank_limit(vertex, allowed);
    if (form != nullptr) most[vertex] = std::min(most[vertex], form->most_meetings[vertex]);
  }
  return most;
}

}  // namespace

Shortfall explain_shortfall(const SystemInstance& base, const Aims& aims, const RewardedRun& run) {
  const auto has_no_edge = [&](EdgeSpan edges) {
    return std::ranges::includes(aims.forbidden, edges);
  };
  if (auto shortfall = among_required(base, aims, has_no_edge, " has no possible time"))
    return std::move(*shortfall);
  if (auto shortfall = too_many_required(base, aims)) return std::move(*shortfall);
  if (base.as_capacity_graph() != nullptr && run.result.optimal())
    return shortfall_in_graph(base, aims, run.edges);
  if (Shortfall alone = short_in(base, aims, most_edges_alone(base, aims));
      !alone.vertices.empty()) {
    alone.reason +=
        ", and can have at most " + std::to_string(alone.available) + " whatever the others get";
    return alone;
  }
  // What follows describes one best attempt. Another might leave out other vertices.
  const auto is_left_out = [&](EdgeSpan edges) {
    return std::ranges::none_of(
        edges, [&](EdgeId edge) { return std::ranges::binary_search(run.edges, edge); });
  };
  if (auto shortfall =
          among_required(base, aims, is_left_out, " does not fit beside the other demands"))
    return std::move(*shortfall);
  Shortfall shortfall = short_in(base, aims, loads_of(base, run.edges));
  shortfall.reason = "the minimums cannot all be met at once; in the best attempt, " +
                     shortfall.reason + ", and " +
                     (shortfall.vertices.size() == 1 ? "gets " : "get ") +
                     std::to_string(shortfall.available);
  return shortfall;
}

}  // namespace locis::detail
