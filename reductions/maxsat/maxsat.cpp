#include "reductions/maxsat/maxsat.hpp"

#include <utility>

#include "core/paper/paper.hpp"
#include "core/solve_formula.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

Status status_of(const FormulaResult& result) {
  if (result.assignment) return result.bound == result.cost ? Status::optimal : Status::feasible;
  return result.bound == kInfiniteCost ? Status::unsatisfiable : Status::unknown;
}

}  // namespace

FormulaInstance::FormulaInstance(FormulaData formula, bool lists_falsified, const Source& source)
    : problem_(std::move(formula)), lists_falsified_(lists_falsified) {
  problem_.scale_decimal_weights(source);
  reduced_ = reduce(problem_, source);
}

std::string FormulaInstance::lift(const Valuation& assignment) const {
  std::string values(problem_.variable_count, '0');
  for (Variable variable = 1; variable < assignment.size(); ++variable) {
    if (assignment[variable] != 0) values[reduced().names[variable] - 1] = '1';
  }
  return values;
}

Answer FormulaInstance::solve(const Options& options, const Start& start, Stop& stop) const {
  if (is_from_paper(options.algorithm) && problem_.hard_count > 0) {
    throw Error("the algorithm " + name_of(options.algorithm) +
                " does not apply: the formula has " + counted(problem_.hard_count, "hard clause") +
                ", and the paper's reduction cannot force a clause to hold; use auto or exact");
  }
  if (options.proof) {
    throw Error(
        "no proof can be written for MAX-SAT; to confirm an optimum, let locis compare run an "
        "exact solver beside locis, or give it the output of locis export");
  }
  const Wcnf& formula = reduced().formula;
  const Cost fixed = reduced().fixed_cost;
  Options search = options;
  if (options.on_progress) {
    search.on_progress = [&](Progress progress) {
      if (progress.value) *progress.value += fixed;
      progress.bound += fixed;
      options.on_progress(progress);
    };
  }
  std::optional<Valuation> first;
  if (start.values) {
    first.emplace(formula.variable_count + 1, 0);
    for (Variable variable = 1; variable < first->size(); ++variable) {
      const std::size_t place = reduced().names[variable] - 1;
      (*first)[variable] = place < start.values->size() && (*start.values)[place] == '1' ? 1 : 0;
    }
  }
  FormulaResult result = solve_formula(formula, search, stop, std::move(first));

  Answer answer;
  answer.solve_seconds = stop.seconds_elapsed();
  answer.status = status_of(result);
  answer.guarantee = std::move(result.guarantee);
  answer.vertices = formula.variable_count + formula.hard.size() + formula.soft.size();
  answer.edges = formula.literal_count();
  answer.degeneracy = result.degeneracy;
  answer.oracle_calls = result.oracle_calls;
  answer.stop_reason = result.stop_reason;
  if (options.stats) answer.engines = std::move(result.engines);
  Assignment& assignment = answer.assignment.emplace();
  assignment.lower_bound = fixed + (answer.status == Status::unsatisfiable ? 0 : result.bound);
  assignment.places = answer.value.places = answer.upper_bound.places = weight_places();
  answer.upper_bound.units = problem_.soft_weight - assignment.lower_bound;
  if (!result.assignment) return answer;

  assignment.cost = fixed + result.cost;
  assignment.values = lift(*result.assignment);
  if (verify(assignment.values) != assignment.cost || result.bound > result.cost) {
    throw Violation("its false clauses disagree with its cost or its bound");
  }
  if (lists_falsified_) assignment.falsified = false_clauses(assignment.values);
  answer.value.units = problem_.soft_weight - *assignment.cost;
  return answer;
}

}  // namespace locis::detail
