// Checks the limits on classes against the problem's rows, with no use of the system.
#include "reductions/matchoid/matchoid.hpp"
#include "reductions/model/edge_names.hpp"

namespace locis::detail {

void check_classes(const GraphProblem& problem, const std::vector<std::uint32_t>& rows,
                   const Solution& solution) {
  const auto starting_at = group<std::uint32_t>(problem.names.count(), [&](const auto& emit) {
    for (std::uint32_t edge = 0; edge < rows.size(); ++edge)
      emit(problem.pairs[rows[edge]][0], edge);
  });
  std::vector<std::uint32_t> load(problem.class_names.size(), 0);
  for (VertexId vertex = 0; vertex < starting_at.size(); ++vertex) {
    for (const std::uint32_t edge : starting_at[vertex]) {
      const std::uint32_t its_class = problem.classes[rows[edge]];
      if (++load[its_class] <= *problem.per_class) continue;
      throw Violation("at vertex " + in_quotes(problem.names[vertex]) + ", the edge " +
                      describe_edge(solution, edge) + " passes the limit of " +
                      std::to_string(*problem.per_class) + " for the class " +
                      in_quotes(problem.class_names[its_class]));
    }
    for (const std::uint32_t edge : starting_at[vertex]) load[problem.classes[rows[edge]]] = 0;
  }
}

}  // namespace locis::detail
