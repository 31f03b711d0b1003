// Certificates, as locis/certificate.hpp defines them.
#include <algorithm>

#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"
#include "reductions/check/graph_facts.hpp"
#include "reductions/check/odd_sets.hpp"
#include "reductions/check/row_check.hpp"
#include "reductions/check/verdict.hpp"
#include "reductions/model/certificate.hpp"
#include "reductions/model/name_index.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

class Confirmation {
 public:
  /// `listed` are the certificate's edges.
  Confirmation(const SystemInstance& instance, const std::vector<EdgeId>& listed)
      : instance_(instance), graph_(instance.system().graph()), listed_(listed), rows_(instance) {}

  Weight operator()(const RowCover& cover) {
    if (cover.scale <= 0) throw Violation("the scale is not positive");
    const std::span rows(cover.rows);
    for (std::size_t first = 0, end = 1; first < rows.size(); first = end++) {
      while (end < rows.size() && rows[end].extends_previous) ++end;
      try {
        if (rows[first].extends_previous) throw Violation("there is no row before it to extend");
        end - first == 1 ? check_row(rows[first]) : check_chain(rows.subspan(first, end - first));
      } catch (const Violation& violation) {
        const std::string place = end - first == 1 ? "in row " : "in the chain from row ";
        throw Violation(place + std::to_string(first + 1) + ", " + violation.what());
      }
    }
    return bound_of(cover, graph_);
  }

  Weight operator()(const TuttePair& pair) const {
    if (!graph_.is_graph()) throw Violation("Tutte's pair needs a graph");
    enum class Set : char { neither, u, w };
    std::vector<Set> set_of(graph_.vertex_count(), Set::neither);
    for (const Set set : {Set::u, Set::w}) {
      for (const VertexId vertex : set == Set::u ? pair.u : pair.w) {
        if (std::exchange(set_of[vertex], set) != Set::neither)
          throw Violation(in_quotes(instance_.vertex_name(vertex)) + " is listed twice");
      }
    }
    std::uint64_t count = 0;
    std::vector<std::uint64_t> room(graph_.vertex_count(), 0);
    VertexPairs inner_edges;
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      const auto [a, b] =
          std::ranges::minmax(graph_.ends(edge), {}, [&](VertexId end) { return set_of[end]; });
      if (set_of[b] == Set::neither) inner_edges.emplace_back(a, b);
      if (set_of[a] == Set::neither && set_of[b] == Set::w) ++room[a];
      if (set_of[a] == Set::w) ++count;
    }
    const auto component_of = component_numbers(graph_.vertex_count(), inner_edges);
    std::vector<std::uint64_t> ends(graph_.vertex_count(), 0);
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      if (set_of[vertex] == Set::w) continue;
      (set_of[vertex] == Set::u ? count : ends[component_of[vertex]]) +=
          room[vertex] + rows_.rank_at(vertex, graph_.edges_at(vertex));
    }
    for (const std::uint64_t of_component : ends) count += of_component / 2;
    return most_weight_of(count);
  }

  Weight operator()(const RankSplit& split) {
    if (split.charged_end.size() != listed_.size())
      throw Violation("not each edge has one end charged");
    rows_.check_distinct(listed_);
    const auto charged = group<EdgeId>(graph_.vertex_count(), [&](const auto& emit) {
      for (std::size_t i = 0; i < listed_.size(); ++i) emit(split.charged_end[i], listed_[i]);
    });
    std::uint64_t count = graph_.edge_count() - listed_.size();
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex)
      count += rows_.rank_at(vertex, charged[vertex]);
    return most_weight_of(count);
  }

 private:
  Weight most_weight_of(std::uint64_t edges) const {
    Weight heaviest = 0;
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge)
      heaviest = std::max(heaviest, graph_.weight(edge));
    return capped_bound(std::min<Wide>(Wide{heaviest} * edges, graph_.total_weight()));
  }

  /// Rows of which each extends the one before.
  void check_chain(std::span<const RowCover::Row> rows) {
    const std::optional<VertexId> vertex = rows[0].vertex;
    std::vector<EdgeId> edges;
    for (const RowCover::Row& row : rows) {
      if (row.weight < 0) throw Violation("a weight is negative");
      if (!vertex || row.vertex != vertex) throw Violation("the rows are not those of one vertex");
      edges.insert(edges.end(), row.edges.begin(), row.edges.end());
    }
    rows_.check_distinct(edges);
    rows_.check_ends_at(*vertex, edges);
    const std::vector<std::uint32_t> ranks = instance_.prefix_rank_limits(*vertex, edges);
    std::size_t length = 0;
    for (const RowCover::Row& row : rows) {
      length += row.edges.size();
      if (length == 0) continue;
      const EdgeSpan held = EdgeSpan(edges).first(length);
      if ((ranks.empty() ? rows_.rank_at(*vertex, held) : ranks[length - 1]) <= row.capacity)
        continue;
      throw Violation("the input does not limit the first " + counted(length, "edge") + " to " +
                      std::to_string(row.capacity));
    }
  }

  void check_row(const RowCover::Row& row) {
    if (row.weight < 0) throw Violation("the weight is negative");
    rows_.check_distinct(row.edges);
    if (row.vertex && rows_.rank_at(*row.vertex, row.edges) <= row.capacity) return;
    rows_.check_clique(row.edges, row.capacity);
  }

  const SystemInstance& instance_;
  const Hypergraph& graph_;
  const std::vector<EdgeId>& listed_;
  RowCheck rows_;
};

Renumbering by_place(const std::vector<EdgeId>& edges) {
  return [&edges](EdgeId place) {
    if (place >= edges.size()) throw Violation("it lists no edge " + std::to_string(place));
    return edges[place];
  };
}

OddSetCover numbered_cover(const NamedCertificate::OddSets& named, const NameIndex& index,
                           VertexId vertex_count) {
  OddSetCover cover = named.content;
  renumber(cover, by_place(index.edges(named.edges)));
  cover.vertices.assign(vertex_count, {});
  Marks seen(vertex_count);
  for (std::size_t place = 0; place < named.vertices.size(); ++place) {
    const VertexId vertex = index.vertex(named.vertices[place]);
    if (!seen.insert(vertex))
      throw Violation(in_quotes(named.vertices[place].name) + " is listed twice");
    cover.vertices[vertex] = named.content.vertices[place];
  }
  return cover;
}

}  // namespace

Weight confirm(const SystemInstance& instance, const NamedCertificate& named) {
  try {
    const NameIndex index(instance);
    if (named.odd_sets) {
      const VertexId vertex_count = instance.system().graph().vertex_count();
      return bound_from_odd_sets(instance, numbered_cover(*named.odd_sets, index, vertex_count));
    }
    const std::vector<EdgeId> edges = index.edges(named.edges);
    Certificate numbered = named.content;
    renumber(
        numbered, [&](VertexId place) { return index.vertex(named.vertices[place]); },
        by_place(edges));
    return std::visit(Confirmation(instance, edges), numbered);
  } catch (const Violation& violation) {
    throw Violation(std::string("the certificate is false: ") + violation.what());
  }
}

}  // namespace locis::detail
