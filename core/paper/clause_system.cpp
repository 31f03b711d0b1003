#include "core/paper/clause_system.hpp"

#include <algorithm>
#include <utility>

#include "core/support/wide.hpp"

namespace locis::detail {
namespace {

/// The clauses' weights, divided so that those of all edges fit into a Hypergraph.
std::vector<Weight> edge_weights(const Wcnf& formula, Cost& unit, Stop& stop) {
  if (std::ranges::count(formula.weights, formula.weights.front()) == formula.soft.size()) {
    unit = formula.weights.front();
    return {};
  }
  Wide total = 0;
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    total += Wide{formula.weights[clause]} * formula.soft[clause].size();
  }
  int shift = 0;
  while (total >> shift > kMaxTotalWeight) ++shift;
  unit = shift == 0 ? 1 : 0;
  std::vector<Weight> weights;
  weights.reserve(formula.soft.entries().size());
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    stop.check(formula.soft[clause].size());
    weights.insert(weights.end(), formula.soft[clause].size(),
                   static_cast<Weight>(formula.weights[clause] >> shift));
  }
  return weights;
}

}  // namespace

ClauseSystem clause_system(const Wcnf& formula, Stop& stop) {
  const Variable variables = formula.variable_count;
  const std::size_t edge_count = formula.soft.entries().size();
  Lists<VertexId> ends;
  ends.reserve(edge_count, 2 * edge_count);
  std::vector<bool> positive;
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    stop.check(3 * formula.soft[clause].size());
    for (const Literal literal : formula.soft[clause]) {
      ends.push(variable_of(literal) - 1);
      ends.push(variables + clause);
      ends.close();
      positive.push_back(literal > 0);
    }
  }
  Cost unit = 1;
  std::vector<Weight> weights;
  if (edge_count > 0) weights = edge_weights(formula, unit, stop);
  System system(Hypergraph(variables + formula.soft.size(), std::move(ends), std::move(weights)),
                uniform_system(1));
  const LocalSystemPtr polarity = polarity_system(system.graph(), std::move(positive));
  for (VertexId vertex = 0; vertex < variables; ++vertex) {
    stop.check(3);
    system.set_local_system(vertex, polarity);
  }
  return {std::move(system), unit};
}

Valuation assignment_of(const Wcnf& formula, EdgeSpan edges) {
  Valuation assignment(formula.variable_count + 1, 0);
  for (const EdgeId edge : edges) {
    const Literal literal = formula.soft.entries()[edge];
    assignment[variable_of(literal)] = literal > 0 ? 1 : 0;
  }
  return assignment;
}

}  // namespace locis::detail
