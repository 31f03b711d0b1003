#include "reductions/model/system_instance.hpp"

#include "core/proof/proof.hpp"
#include "core/solve.hpp"
#include "core/support/lists.hpp"
#include "reductions/model/certificate.hpp"
#include "reductions/model/demands.hpp"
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

Solution SystemInstance::lift(EdgeSpan edges) const {
  const Hypergraph& graph = system().graph();
  Solution solution;
  for (const EdgeId edge : edges) {
    for (const VertexId end : graph.ends(edge)) {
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
  const Demands* const asked = demands();
  if (graph.edge_count() == 0) return "the input has no edge between two different vertices";
  if (asked != nullptr && asked->forbidden.size() == graph.edge_count())
    return "--forbid lists every edge";
  if (asked != nullptr && asked->minimizes && asked->most_gain == 0) return kOnlyMinimizes;
  if (graph.total_weight() == 0) return kNoPositiveWeight;
  return capacity(0) ? "each edge of any weight has an end of capacity 0, or is forbidden" : "";
}

Answer SystemInstance::solve(const Options& options, const Start& start, Stop& stop) const {
  Options search = options;
  if (start.edges) search.start = *start.edges;
  Result result = detail::solve(system(), search, stop);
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

void SystemInstance::set_solution(EdgeSpan edges, Answer& answer) const {
  answer.solution = lift(edges);
  for (std::size_t edge = 0; answer.solution.time(edge); ++edge)
    answer.solution.add_start(spell_time(*answer.solution.time(edge)));
  answer.rows = input_rows(edges);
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
  answer.vertices = system().graph().vertex_count();
  answer.edges = system().graph().edge_count();
  answer.degeneracy = result.degeneracy;
  answer.oracle_calls = result.oracle_calls;
  answer.stop_reason = result.stop_reason;
  if (options.stats) answer.engines = std::move(result.engines);
  return answer;
}

}  // namespace locis::detail
