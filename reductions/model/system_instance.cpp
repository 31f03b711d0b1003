#include "reductions/model/system_instance.hpp"

#include <algorithm>

#include "core/proof/proof.hpp"
#include "core/solve.hpp"
#include "core/support/lists.hpp"
#include "reductions/model/certificate.hpp"
#include "reductions/model/variable_names.hpp"

namespace locis::detail {
namespace {

std::shared_ptr<const Proof> in_terms_of(const SystemInstance& instance, Proof proof) {
  const EdgeId edge_count = instance.system().graph().edge_count();
  const Solution edges = instance.lift(all_below(edge_count));
  for (EdgeId edge = 0; edge < edge_count; ++edge) proof.names.add(variable_name(edges, edge));
  proof.weight_places = instance.weight_places();
  if (!instance.input_weights().empty()) {
    Derivation signed_bound{Derivation::Rule::sum, proof.conclusion->terms,
                            proof.conclusion->limit};
    for (EdgeTerm& term : signed_bound.terms) term.coefficient = instance.input_weight(term.edge);
    signed_bound.from.add(proof.conclusion, 1);
    proof.conclusion = derived(std::move(signed_bound));
    instance.drop_negative_edges(proof.solution);
  }
  return std::make_shared<const Proof>(std::move(proof));
}

}  // namespace

std::span<const VertexId> SystemInstance::named_ends(EdgeId edge) const {
  const std::span<const VertexId> ends = system().graph().ends(edge);
  return ends.first(ends.size() - (ends.back() < named_vertex_count() ? 0 : 1));
}

Solution SystemInstance::lift(EdgeSpan edges) const {
  Solution solution;
  for (const EdgeId edge : edges) {
    for (const VertexId end : named_ends(edge)) {
      const std::optional<std::string> label = vertex_label(end);
      label ? solution.add_end(vertex_name(end), *label) : solution.add_end(vertex_name(end));
    }
    solution.close_edge(edge_id(edge), edge_time(edge));
  }
  return solution;
}

void SystemInstance::drop_negative_edges(std::vector<EdgeId>& edges) const {
  const std::span<const Weight> weights = input_weights();
  if (!weights.empty()) std::erase_if(edges, [&](EdgeId edge) { return weights[edge] < 0; });
}

std::string SystemInstance::cause_of_empty_solution() const {
  const Hypergraph& graph = system().graph();
  if (graph.edge_count() == 0) return "the input has no edge between two different vertices";
  if (graph.total_weight() == 0) return kNoPositiveWeight;
  return capacity(0) ? "each edge of any weight has an end of capacity 0, or is forbidden" : "";
}

Answer SystemInstance::solve(const Options& options, const Start& start, Stop& stop) const {
  Options search = options;
  if (start.edges) search.start = *start.edges;
  Result result = detail::solve(system(), search, stop, pair_form());
  const double solve_seconds = stop.seconds_elapsed();
  Answer answer = answer_of_run(*this, result, options);
  answer.solve_seconds = solve_seconds;
  drop_negative_edges(result.edges);
  set_solution(result.edges, answer);
  if (verify(answer.solution) != result.value || result.upper_bound < result.value) {
    throw Violation("its weight disagrees with its value or its bound");
  }
  answer.status = result.optimal() ? Status::optimal : Status::feasible;
  answer.value = weight_scale().amount(result.value);
  answer.upper_bound = weight_scale().bound(result.upper_bound, result.value);
  // A stand-in keeps the order of the solutions, but not their ratios.
  if (!weight_scale().has_stand_in()) answer.guarantee = std::move(result.guarantee);
  return answer;
}

Solution SystemInstance::lift_with_times(EdgeSpan edges) const {
  Solution solution = lift(edges);
  for (const EdgeId edge : solution.time(0) ? edges : EdgeSpan()) {
    if (const auto start = edge_start(edge)) solution.add_start(*start);
    if (const auto end = edge_end(edge)) solution.add_end_time(*end);
  }
  return solution;
}

void SystemInstance::set_solution(EdgeSpan edges, Answer& answer,
                                  std::span<const std::uint32_t> earlier_tables) const {
  answer.rows = input_rows(edges);
  if (pair_form() == nullptr) {
    answer.solution = lift_with_times(edges);
    return;
  }
  // A schedule is read by time, and then by table.
  const std::vector<std::uint32_t> tables = tables_of(edges, earlier_tables);
  std::vector<std::uint32_t> places = all_below(static_cast<std::uint32_t>(edges.size()));
  std::ranges::stable_sort(places, {}, [&](std::uint32_t place) {
    return std::pair(edge_time(edges[place]), tables.empty() ? 0 : tables[place]);
  });
  std::vector<EdgeId> by_time;
  for (const std::uint32_t place : places) by_time.push_back(edges[place]);
  answer.solution = lift_with_times(by_time);
  for (std::size_t next = 0; next < tables.size(); ++next)
    answer.solution.add_table(tables[places[next]]);
}

Answer SystemInstance::answer_of_run(const SystemInstance& solved, Result& result,
                                     const Options& options) const {
  Answer answer;
  if (result.certificate) {
    answer.certificate = named_certificate(solved, result);
  } else if (options.certificate) {
    answer.warnings.emplace_back("this run has no certificate for its bound");
  }
  if (result.proof) answer.proof = in_terms_of(solved, *result.proof);
  if (result.proof && result.proof->falls_short) {
    answer.warnings.emplace_back(
        "the search has a better bound than this, whose proof was too large or not finished in "
        "time");
  }
  answer.vertices = named_vertex_count();
  answer.edges = system().graph().edge_count();
  answer.degeneracy = result.degeneracy;
  answer.oracle_calls = result.oracle_calls;
  answer.stop_reason = result.stop_reason;
  if (options.stats) answer.engines = std::move(result.engines);
  return answer;
}

}  // namespace locis::detail
