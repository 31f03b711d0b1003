// Checks a solution against the rows of the problem, with no use of the system.
#include <algorithm>
#include <map>
#include <set>

#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"
#include "reductions/bmatch/bmatch.hpp"
#include "reductions/matchoid/matchoid.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

using Rows = std::vector<std::uint32_t>;
using Pair = std::array<VertexId, 2>;

/// Of the hyperedges with the same ends, the heavier is taken first.
Rows rows_by_their_ends(const GraphProblem& problem, const Solution& solution) {
  std::map<std::vector<VertexId>, Rows> rows_with;
  for (std::uint32_t row = 0; row < problem.hyperedges->size(); ++row) {
    rows_with[{(*problem.hyperedges)[row].begin(), (*problem.hyperedges)[row].end()}].push_back(
        row);
  }
  for (auto& [ends, rows] : rows_with)
    std::ranges::sort(rows, {}, [&](auto row) { return problem.weight(row); });
  Rows rows;
  for (std::size_t edge = 0; edge < solution.size(); ++edge) {
    std::set<VertexId> ends;
    for (std::size_t index = 0; index < solution.end_count(edge); ++index) {
      ends.insert(problem.names.find(solution.end(edge, index), false).value_or(kNone));
    }
    const auto found = rows_with.find({ends.begin(), ends.end()});
    if (found == rows_with.end()) reject_unknown(solution, edge);
    if (found->second.empty()) reject_repeat(solution, edge);
    rows.push_back(found->second.back());
    found->second.pop_back();
  }
  return rows;
}

std::optional<std::uint32_t> row_with_id(const GraphProblem& problem, std::string_view id) {
  if (problem.edge_ids.size() > 0) return problem.edge_ids.find(id);
  const std::uint32_t number = parse_integer<std::uint32_t>(id).value_or(0);
  return number >= 1 && number <= problem.hyperedges->size() ? std::optional(number - 1)
                                                             : std::nullopt;
}

Rows rows_of_hyperedges(const GraphProblem& problem, const Solution& solution) {
  if (solution.size() > 0 && !solution.id(0)) return rows_by_their_ends(problem, solution);
  Rows rows;
  std::vector<bool> is_chosen(problem.hyperedges->size(), false);
  for (std::size_t edge = 0; edge < solution.size(); ++edge) {
    const std::optional<std::uint32_t> found = row_with_id(problem, *solution.id(edge));
    if (!found) reject_unknown(solution, edge);
    const std::uint32_t row = rows.emplace_back(*found);
    check_ends(solution, edge, (*problem.hyperedges)[row], problem.names.first);
    if (is_chosen[row]) reject_repeat(solution, edge);
    is_chosen[row] = true;
  }
  return rows;
}

Rows rows_of_pairs(const GraphProblem& problem, const Solution& solution) {
  std::vector<Pair> pairs;
  for (std::size_t edge = 0; edge < solution.size(); ++edge) {
    if (solution.end_count(edge) != 2 || solution.time(edge)) reject_unknown(solution, edge);
    const auto first = problem.names.find(solution.end(edge, 0), false);
    const auto second = problem.names.find(solution.end(edge, 1), true);
    if (!first || !second) reject_unknown(solution, edge);
    pairs.push_back(ascending({*first, *second}));
  }
  // By the lower end, and within it by the upper one: two stable counting sorts.
  const auto by_upper = group<std::uint32_t>(problem.names.count(), [&](const auto& emit) {
    for (std::uint32_t edge = 0; edge < pairs.size(); ++edge) emit(pairs[edge][1], edge);
  });
  using Filed = std::pair<VertexId, std::uint32_t>;
  const auto chosen = group<Filed>(problem.names.count(), [&](const auto& emit) {
    for (const std::uint32_t edge : by_upper.entries())
      emit(pairs[edge][0], {pairs[edge][1], edge});
  });
  const auto first_chosen = [&](const Pair& pair) {
    const auto found = std::ranges::lower_bound(chosen[pair[0]], pair[1], {}, &Filed::first);
    return found != chosen[pair[0]].end() && found->first == pair[1] ? found->second : kNone;
  };
  Rows rows(pairs.size(), kNone);
  for (std::uint32_t row = 0; row < problem.pairs.size(); ++row) {
    const std::uint32_t edge = first_chosen(ascending(problem.pairs[row]));
    if (edge == kNone) continue;
    if (rows[edge] == kNone || problem.gain(row) > problem.gain(rows[edge])) rows[edge] = row;
  }
  for (std::uint32_t edge = 0; edge < rows.size(); ++edge) {
    if (rows[edge] != kNone) continue;
    if (first_chosen(pairs[edge]) != edge) reject_repeat(solution, edge);
    reject_unknown(solution, edge);
  }
  return rows;
}

void check_loads(const GraphProblem& problem, const Rows& rows, const Solution& solution) {
  std::vector<std::uint32_t> load(problem.names.count(), 0);
  for (std::size_t edge = 0; edge < rows.size(); ++edge) {
    const std::span<const VertexId> ends =
        problem.hyperedges ? (*problem.hyperedges)[rows[edge]] : problem.pairs[rows[edge]];
    for (const VertexId end : ends) {
      if (++load[end] <= problem.capacities[end]) continue;
      throw Violation("at vertex " + in_quotes(problem.names[end]) + ", the edge " +
                      describe_edge(solution, edge) + " passes the capacity of " +
                      std::to_string(problem.capacities[end]));
    }
  }
}

}  // namespace

Weight verify(const GraphProblem& problem, const Solution& solution) {
  const Rows rows =
      problem.hyperedges ? rows_of_hyperedges(problem, solution) : rows_of_pairs(problem, solution);
  check_loads(problem, rows, solution);
  if (problem.per_class) check_classes(problem, rows, solution);
  Weight total = 0;
  for (const std::uint32_t row : rows) total += problem.weight(row);
  return total;
}

std::vector<std::uint32_t> GraphInstance::prefix_rank_limits(VertexId vertex,
                                                             EdgeSpan edges) const {
  std::map<std::uint32_t, std::uint32_t> load;
  std::vector<std::uint32_t> ranks;
  std::uint32_t rank = 0;
  for (const EdgeId edge : edges) {
    const bool is_limited = problem_.per_class && system().graph().ends(edge)[0] == vertex;
    if (!is_limited || ++load[reduced_.classes[edge]] <= *problem_.per_class) ++rank;
    ranks.push_back(std::min(rank, problem_.capacities[vertex]));
  }
  return ranks;
}

RankLimit GraphInstance::rank_limit() const {
  return [this](VertexId vertex, EdgeSpan edges) {
    return edges.empty() ? 0 : prefix_rank_limits(vertex, edges).back();
  };
}

}  // namespace locis::detail
