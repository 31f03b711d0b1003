// Checks a solution against the rules of the file, with no use of the system.
#include "core/support/lists.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/system/system.hpp"

namespace locis::detail {
namespace {

/// The length of the shortest dependent prefix of a dependent set.
std::size_t shortest_dependent(const SystemFile& file, VertexId vertex, EdgeSpan edges) {
  std::size_t fits = 0;
  std::size_t fails = edges.size();
  while (fails - fits > 1) {
    const std::size_t middle = (fits + fails) / 2;
    (rank_limit(file, vertex, edges.first(middle)) == middle ? fits : fails) = middle;
  }
  return fails;
}

[[noreturn]] void reject_at(const SystemFile& file, VertexId vertex, EdgeSpan chosen) {
  constexpr std::size_t kMostNamed = 5;
  const EdgeSpan dependent = chosen.first(shortest_dependent(file, vertex, chosen));
  const EdgeId last = dependent.back();
  std::vector<std::string> others;
  for (const EdgeId edge : dependent.first(dependent.size() - 1)) {
    if (rank_limit(file, vertex, std::array{edge, last}) < 2) {
      others = {in_quotes(file.edge_ids[edge])};
      break;
    }
    if (others.size() <= kMostNamed) {
      others.push_back(others.size() < kMostNamed ? in_quotes(file.edge_ids[edge]) : "...");
    }
  }
  const bool alone = rank_limit(file, vertex, std::array{last}) == 0;
  const auto type = static_cast<std::size_t>(file.rule_at(vertex).type);
  throw Violation("at vertex " + in_quotes(file.vertex_names[vertex]) + ", the edge " +
                  in_quotes(file.edge_ids[last]) + " breaks the " +
                  std::string(kRuleTypeNames[type]) + " rule " +
                  (alone ? "on its own" : "together with " + joined(others)));
}

}  // namespace

Weight verify(const SystemFile& file, const Solution& solution) {
  std::vector<EdgeId> edges;
  std::vector<bool> is_chosen(file.graph.edge_count(), false);
  for (std::size_t index = 0; index < solution.size(); ++index) {
    const auto edge = file.edge_ids.find(required_id(solution, index));
    if (!edge) reject_unknown(solution, index);
    check_ends(solution, index, file.graph.ends(*edge), file.vertex_names);
    if (is_chosen[*edge]) reject_repeat(solution, index);
    is_chosen[*edge] = true;
    edges.push_back(*edge);
  }
  const auto chosen_at = group<EdgeId>(file.graph.vertex_count(), [&](const auto& emit) {
    for (const EdgeId edge : edges) {
      for (const VertexId end : file.graph.ends(edge)) emit(end, edge);
    }
  });
  for (VertexId vertex = 0; vertex < chosen_at.size(); ++vertex) {
    const EdgeSpan chosen = chosen_at[vertex];
    if (!chosen.empty() && rank_limit(file, vertex, chosen) < chosen.size())
      reject_at(file, vertex, chosen);
  }
  Weight total = 0;
  for (const EdgeId edge : edges)
    total += file.input_weights.empty() ? file.graph.weight(edge) : file.input_weights[edge];
  return total;
}

}  // namespace locis::detail
