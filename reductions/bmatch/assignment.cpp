#include "reductions/bmatch/assignment.hpp"

#include <algorithm>
#include <functional>

#include "core/paper/paper.hpp"
#include "core/solve.hpp"
#include "reductions/model/values/spelling.hpp"

namespace locis::detail {

Answer AssignmentInstance::solve(const Options& options, const Start& start, Stop& stop) const {
  if (is_from_paper(options.algorithm)) {
    throw Error("the algorithm " + name_of(options.algorithm) +
                " is not for assignments; use auto or exact");
  }
  const SystemInstance& rewarded = *demands_.rewarded;
  Options search = options;
  search.on_progress = nullptr;  // its values would count the rewards
  if (start.edges) search.start = with_spare_edges(*start.edges);
  Result result = detail::solve(rewarded.system(), search, stop);
  const double solve_seconds = stop.seconds_elapsed();
  Answer answer = answer_of_run(rewarded, result, options);
  answer.solve_seconds = solve_seconds;

  std::vector<EdgeId> edges = std::move(result.edges);
  rewarded.drop_negative_edges(edges);
  std::erase_if(edges, [&](EdgeId edge) { return edge >= system().graph().edge_count(); });
  // A run that is cut short may have traded a minimum for another reward.
  if (start.edges && !meets_demands(edges)) edges = *start.edges;
  const bool is_solution = meets_demands(edges);
  set_solution(is_solution ? EdgeSpan(edges) : EdgeSpan(), answer);
  const Weight value = is_solution ? verify(answer.solution) : 0;
  const Weight bound = demands_.bound_from(result.upper_bound, answer.solution.size(), value);
  const WeightScale scale = weight_scale();
  // Without a solution, the value only tells in which direction the bound is rounded.
  const Weight reached = is_solution ? value : bound - demands_.oriented(1);
  answer.upper_bound = scale.bound(demands_.minimizes ? demands_.most_loss : bound, reached);
  if (demands_.minimizes) answer.lower_bound = scale.bound(bound, reached);
  if (!is_solution) {
    answer.status = result.optimal() ? Status::unsatisfiable : Status::unknown;
    if (result.optimal()) answer.shortfall = explain_shortfall(*this, edges);
    return answer;
  }
  if (demands_.oriented(value) > demands_.oriented(bound) || (result.optimal() && value != bound)) {
    throw Violation("its weight disagrees with its bound");
  }
  answer.value = scale.amount(value);
  answer.status = value == bound ? Status::optimal : Status::feasible;
  return answer;
}

std::vector<EdgeId> AssignmentInstance::with_spare_edges(std::vector<EdgeId> edges) const {
  const Hypergraph& graph = demands_.rewarded->system().graph();
  std::vector<std::uint32_t> beyond_minimum(graph.vertex_count(), 0);
  for (const EdgeId edge : edges) {
    for (const VertexId end : graph.ends(edge)) ++beyond_minimum[end];
  }
  for (VertexId vertex = 0; vertex < demands_.minimums.size(); ++vertex) {
    beyond_minimum[vertex] -= demands_.minimums[vertex];
  }
  // Each such edge takes the place of a spare one.
  for (EdgeId edge = system().graph().edge_count(); edge < graph.edge_count(); ++edge) {
    std::uint32_t& beyond = beyond_minimum[graph.ends(edge)[1]];
    if (beyond == 0) {
      edges.push_back(edge);
    } else {
      --beyond;
    }
  }
  return edges;
}

bool AssignmentInstance::meets_demands(EdgeSpan edges) const {
  std::vector<std::uint32_t> lacking = demands_.minimums;
  for (const EdgeId edge : edges) {
    for (const VertexId end : system().graph().ends(edge)) lacking[end] -= lacking[end] > 0 ? 1 : 0;
  }
  return std::ranges::all_of(lacking, std::logical_not()) &&
         std::ranges::includes(edges, demands_.required);
}

}  // namespace locis::detail
