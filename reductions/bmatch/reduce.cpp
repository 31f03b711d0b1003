#include <algorithm>

#include "reductions/bmatch/bmatch.hpp"
#include "reductions/matchoid/matchoid.hpp"
#include "reductions/model/values/pairs.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/model/values/weights.hpp"

namespace locis::detail {
namespace {

Hypergraph graph_of(const GraphProblem& problem, const std::vector<std::uint32_t>& rows,
                    std::vector<Weight>& input_weights, Stop& stop) {
  Lists<VertexId> ends;
  ends.reserve(rows.size(), 2 * rows.size());
  std::vector<Weight> weights;
  for (const std::uint32_t row : rows) {
    stop.check(4);
    ends.add(problem.pairs[row]);
    if (!problem.weights.empty()) weights.push_back(problem.weights[row]);
  }
  input_weights = lift_negative_weights(weights);
  return {problem.names.count(), std::move(ends), std::move(weights)};
}

}  // namespace

std::vector<std::uint32_t> merge_repeats(const GraphProblem& problem, const Source& source) {
  if (problem.hyperedges) return {};
  Stop& stop = source.reading().stop;
  const Lists<std::uint32_t> rows = rows_by_pair(problem.pairs, problem.names.count(), stop);
  std::vector<std::uint32_t> kept(rows.size());
  std::uint64_t disputed = 0;
  for (std::uint32_t pair = 0; pair < rows.size(); ++pair) {
    stop.check(rows[pair].size());
    const auto gain = [&](std::uint32_t row) { return problem.gain(row); };
    const std::uint32_t best = kept[pair] = std::ranges::max(rows[pair], {}, gain);
    const auto differs = [&](std::uint32_t row) {
      return problem.classes[row] != problem.classes[best] ||
             problem.pairs[row] != problem.pairs[best];
    };
    if (problem.per_class && std::ranges::any_of(rows[pair], differs)) ++disputed;
  }
  if (disputed > 0) {
    source.warn("the rows of " + counted(disputed, "pair") +
                " differ in class or direction; the first of the " +
                (problem.minimizes ? "lightest" : "heaviest") + " counts");
  }
  return kept;
}

GraphSystem reduce(const GraphProblem& problem, const std::vector<std::uint32_t>& rows,
                   Stop& stop) {
  std::vector<Weight> given;
  if (problem.hyperedges) {
    std::vector<Weight> weights = problem.weights;
    given = lift_negative_weights(weights);
    Hypergraph graph(problem.names.count(), *problem.hyperedges, std::move(weights));
    return {{std::move(graph), uniform_system(problem.capacities)}, {}, std::move(given)};
  }
  Hypergraph graph = graph_of(problem, rows, given, stop);
  if (!problem.per_class)
    return {{std::move(graph), uniform_system(problem.capacities)}, {}, std::move(given)};
  std::vector<std::uint32_t> classes;
  for (const std::uint32_t row : rows) classes.push_back(problem.classes[row]);
  LocalSystemPtr local =
      class_matroids(graph, classes, *problem.per_class, problem.capacities, stop);
  return {{std::move(graph), std::move(local)}, std::move(classes), std::move(given)};
}

}  // namespace locis::detail
