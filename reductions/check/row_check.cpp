#include "reductions/check/row_check.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "reductions/model/edge_names.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

RowCheck::RowCheck(const SystemInstance& instance)
    : instance_(instance),
      graph_(instance.system().graph()),
      rank_limit_(instance.rank_limit()),
      seen_(graph_.edge_count()) {}

std::string RowCheck::describe(EdgeId edge) const {
  return describe_edge(instance_.lift({&edge, 1}), 0);
}

bool RowCheck::ends_at(VertexId vertex, EdgeId edge) const {
  return std::ranges::binary_search(graph_.edges_at(vertex), edge);
}

void RowCheck::check_distinct(EdgeSpan edges) {
  seen_.clear();
  for (const EdgeId edge : edges) {
    if (!seen_.insert(edge)) throw Violation(describe(edge) + " is listed twice");
  }
}

void RowCheck::check_ends_at(VertexId vertex, EdgeSpan edges) const {
  for (const EdgeId edge : edges) {
    if (ends_at(vertex, edge)) continue;
    throw Violation(describe(edge) + " does not end at " +
                    in_quotes(instance_.vertex_name(vertex)));
  }
}

std::uint32_t RowCheck::rank_at(VertexId vertex, EdgeSpan edges) const {
  check_ends_at(vertex, edges);
  return rank_limit_(vertex, edges);
}

void RowCheck::check_row(EdgeSpan edges, std::uint32_t capacity) {
  if (edges.size() <= capacity) return;
  const auto limits_them = [&](VertexId vertex) {
    return std::ranges::all_of(edges, [&](EdgeId edge) { return ends_at(vertex, edge); }) &&
           rank_limit_(vertex, edges) <= capacity;
  };
  if (std::ranges::none_of(graph_.ends(edges[0]), limits_them)) check_clique(edges, capacity);
}

void RowCheck::check_clique(EdgeSpan edges, std::uint32_t capacity) {
  if (capacity != 1)
    throw Violation("the input does not limit the edges to " + std::to_string(capacity));
  std::map<VertexId, std::vector<EdgeId>> edges_at;
  for (const EdgeId edge : edges) {
    for (const VertexId end : graph_.ends(edge)) edges_at[end].push_back(edge);
  }
  // Most pairs are settled together, by a vertex that allows one of all its edges in the row.
  std::vector<VertexId> strict;
  for (const auto& [vertex, own] : edges_at) {
    if (own.size() > 1 && rank_limit_(vertex, own) <= 1) strict.push_back(vertex);
  }
  for (const EdgeId edge : edges) {
    seen_.clear();
    seen_.insert(edge);
    for (const VertexId end : graph_.ends(edge)) {
      const bool is_strict = std::ranges::binary_search(strict, end);
      for (const EdgeId other : edges_at[end]) {
        if (other > edge || seen_.contains(other)) continue;
        if (is_strict || rank_limit_(end, std::array{other, edge}) < 2) seen_.insert(other);
      }
    }
    for (const EdgeId other : edges) {
      if (other > edge || seen_.contains(other)) continue;
      if (is_never_chosen(edge) || is_never_chosen(other)) continue;
      throw Violation("the edges " + describe(other) + " and " + describe(edge) +
                      " do not conflict");
    }
  }
}

bool RowCheck::is_never_chosen(EdgeId edge) const {
  return std::ranges::any_of(graph_.ends(edge), [&](VertexId end) {
    return rank_limit_(end, {&edge, 1}) == 0;
  });
}

}  // namespace locis::detail
