// Reads a certificate off the weight splitting that matroid intersection ends with.
#include <algorithm>
#include <utility>

#include "core/forms/local_helpers.hpp"
#include "core/polynomial/intersection.hpp"

namespace locis::detail {
namespace {

struct Share {
  Weight weight;
  bool is_taken;
  EdgeId edge;
};

/// The taken arcs above any level span all the arcs above it, so they give that set's rank.
void add_chain_of_rows(std::vector<Share>& shares, VertexId vertex, std::int64_t factor,
                       RowCover& cover, Stop& stop) {
  std::erase_if(shares, [](const Share& share) { return share.weight <= 0; });
  if (shares.empty()) return;
  std::ranges::stable_sort(shares, std::greater<>(), &Share::weight);
  RowCover::Row row{{}, 0, 0, vertex};
  Weight level = shares.front().weight;
  const auto close_row = [&](Weight next_level) {
    stop.check(row.edges.size());
    row.weight = factor * (level - next_level);
    cover.rows.push_back(row);
    row.edges.clear();
    row.extends_previous = true;
    level = next_level;
  };
  for (auto run = shares.begin(); run != shares.end();) {
    const auto end = std::find_if(run, shares.end(),
                                  [&](const Share& share) { return share.weight != run->weight; });
    const auto taken = std::count_if(run, end, [](const Share& share) { return share.is_taken; });
    if (taken > 0 && run->weight < level) close_row(run->weight);
    row.capacity += taken;
    for (; run != end; ++run) row.edges.push_back(run->edge);
  }
  close_row(0);
}

/// A chain has quadratic size if each row lists all its edges, but any reader understands it so.
void spell_out_if_small(RowCover& cover) {
  constexpr std::size_t kMostEntries = 1'000'000;
  std::size_t entries = 0;
  std::size_t length = 0;
  for (const RowCover::Row& row : cover.rows) {
    entries += row.extends_previous ? length : 0;
    length = (row.extends_previous ? length : 0) + row.edges.size();
  }
  if (entries > kMostEntries) return;
  for (std::size_t index = 0; index < cover.rows.size(); ++index) {
    RowCover::Row& row = cover.rows[index];
    if (!std::exchange(row.extends_previous, false)) continue;
    const std::vector<EdgeId>& before = cover.rows[index - 1].edges;
    row.edges.insert(row.edges.begin(), before.begin(), before.end());
  }
}

RowCover rank_cover(const Intersection& state, const Hypergraph& graph,
                    const Bipartition& components, Stop& stop) {
  RowCover cover{2, {}};
  std::vector<Share> as_tail;
  std::vector<Share> as_head;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (graph.edges_at(vertex).empty()) continue;
    const bool one_way = components.bipartite[components.of_row[vertex]];
    as_tail.clear();
    as_head.clear();
    for (const EdgeId edge : graph.edges_at(vertex)) {
      stop.check(16);
      const std::uint32_t out = pin_at({graph, vertex}, edge);
      if (state.is_tail[vertex]) {
        as_tail.push_back(
            {graph.weight(edge) - state.head_share[out], state.is_taken[out] != 0, edge});
      }
      as_head.push_back({state.head_share[out ^ 1U], state.is_taken[out ^ 1U] != 0, edge});
    }
    add_chain_of_rows(as_tail, vertex, one_way ? 2 : 1, cover, stop);
    add_chain_of_rows(as_head, vertex, one_way ? 2 : 1, cover, stop);
  }
  spell_out_if_small(cover);
  return cover;
}

}  // namespace

Certificate certificate_of(const Intersection& intersection, const Hypergraph& graph,
                           const Bipartition& components, Stop& stop) {
  if (!graph.has_unit_weights() || !components.all_bipartite()) {
    return rank_cover(intersection, graph, components, stop);
  }
  RankSplit split;
  const auto& ends = graph.all_ends().entries();
  for (std::size_t arc = 0; arc < ends.size(); ++arc) {
    if (!intersection.is_tail[ends[arc]]) continue;
    split.charged_end.push_back(ends[intersection.head_share[arc] > 0 ? arc ^ 1U : arc]);
  }
  return split;
}

}  // namespace locis::detail
