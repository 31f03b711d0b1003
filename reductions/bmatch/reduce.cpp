#include <algorithm>

#include "core/local/laminar.hpp"
#include "core/support/sort.hpp"
#include "reductions/bmatch/bmatch.hpp"
#include "reductions/model/values/pairs.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/model/values/weights.hpp"

namespace locis::detail {
namespace {

Hypergraph graph_of(const GraphFile& file, const std::vector<std::uint32_t>& rows,
                    std::vector<Weight>& input_weights, Stop& stop) {
  Lists<VertexId> ends;
  ends.reserve(rows.size(), 2 * rows.size());
  std::vector<Weight> weights;
  for (const std::uint32_t row : rows) {
    stop.check(4);
    ends.add(file.pairs[row]);
    if (!file.weights.empty()) weights.push_back(file.weights[row]);
  }
  input_weights = lift_negative_weights(weights);
  return {file.names.count(), std::move(ends), std::move(weights)};
}

/// At each vertex, a set for each class of the edges that start there, within a set of all edges.
LocalSystemPtr class_matroids(const GraphFile& file, const Hypergraph& graph,
                              const std::vector<std::uint32_t>& classes, Stop& stop) {
  auto matroids = std::make_shared<LaminarMatroids>();
  std::vector<std::uint32_t> positions;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const EdgeSpan edges = graph.edges_at(vertex);
    stop.check(16 * edges.size());
    Lists<std::uint32_t> sets;
    std::vector<std::uint32_t> capacities{file.capacities[vertex]};
    positions.clear();
    for (std::uint32_t position = 0; position < edges.size(); ++position) {
      sets.push(position);
      const bool can_bind = *file.per_class < file.capacities[vertex];
      if (can_bind && graph.ends(edges[position])[0] == vertex) positions.push_back(position);
    }
    sets.close();
    const auto class_at = [&](std::uint32_t position) { return classes[edges[position]]; };
    sort_by_key(positions, class_at, stop);
    for (auto first = positions.begin(); first != positions.end();) {
      const auto last =
          std::ranges::upper_bound(first, positions.end(), class_at(*first), {}, class_at);
      if (last - first > *file.per_class) {
        sets.add(std::span(first, last));
        capacities.push_back(*file.per_class);
      }
      first = last;
    }
    matroids->add_vertex(vertex, static_cast<std::uint32_t>(edges.size()), sets, capacities);
  }
  return matroids;
}

}  // namespace

std::vector<std::uint32_t> merge_repeats(const GraphFile& file, const LineReader& source) {
  if (file.hyperedges) return {};
  Stop& stop = source.reading().stop;
  const Lists<std::uint32_t> rows = rows_by_pair(file.pairs, file.names.count(), stop);
  std::vector<std::uint32_t> kept(rows.size());
  std::uint64_t disputed = 0;
  for (std::uint32_t pair = 0; pair < rows.size(); ++pair) {
    stop.check(rows[pair].size());
    const auto gain = [&](std::uint32_t row) { return file.gain(row); };
    const std::uint32_t best = kept[pair] = std::ranges::max(rows[pair], {}, gain);
    const auto differs = [&](std::uint32_t row) {
      return file.classes[row] != file.classes[best] || file.pairs[row] != file.pairs[best];
    };
    if (file.per_class && std::ranges::any_of(rows[pair], differs)) ++disputed;
  }
  if (disputed > 0) {
    source.warn("the rows of " + counted(disputed, "pair") +
                " differ in class or direction; the first of the " +
                (file.minimizes ? "lightest" : "heaviest") + " counts");
  }
  return kept;
}

GraphSystem reduce(const GraphFile& file, const std::vector<std::uint32_t>& rows, Stop& stop) {
  std::vector<Weight> given;
  if (file.hyperedges) {
    std::vector<Weight> weights = file.weights;
    given = lift_negative_weights(weights);
    Hypergraph graph(file.names.count(), *file.hyperedges, std::move(weights));
    return {{std::move(graph), uniform_system(file.capacities)}, {}, std::move(given)};
  }
  Hypergraph graph = graph_of(file, rows, given, stop);
  if (!file.per_class)
    return {{std::move(graph), uniform_system(file.capacities)}, {}, std::move(given)};
  std::vector<std::uint32_t> classes;
  for (const std::uint32_t row : rows) classes.push_back(file.classes[row]);
  LocalSystemPtr local = class_matroids(file, graph, classes, stop);
  return {{std::move(graph), std::move(local)}, std::move(classes), std::move(given)};
}

}  // namespace locis::detail
