#include "reductions/maxsat/maxsat.hpp"

#include <new>

#include "core/clauses/solve_formula.hpp"
#include "core/solve.hpp"
#include "core/support/wide.hpp"
#include "reductions/answer/loaded_input.hpp"
#include "reductions/answer/spelling.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

// On a huge formula, the paper's algorithm must leave the search some time.
constexpr double kShareOfStart = 0.5;

bool is_from_paper(Algorithm algorithm) {
  return algorithm != Algorithm::automatic && algorithm != Algorithm::exact;
}

/// Each variable takes the sign that more weight asks for: an answer in one pass, in case the time
/// is too short for anything better.
void offer_majority(const Formula& formula, Incumbent& incumbent, Stop& stop) {
  std::vector<float> lead(formula.variable_count + 1, 0);
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    stop.check(2 * formula.soft[clause].size());
    const auto weight = static_cast<float>(formula.weights[clause]);
    for (const Literal literal : formula.soft[clause]) {
      lead[variable_of(literal)] += literal > 0 ? weight : -weight;
    }
  }
  Valuation values(lead.size());
  for (Variable variable = 1; variable < lead.size(); ++variable)
    values[variable] = lead[variable] > 0;
  incumbent.offer(values, formula.cost_of(values));
}

/// Runs an algorithm of the paper on the paper's reduction, and maps the outcome back.
void run_paper(const Formula& formula, const Options& options, Stop& stop, Incumbent& incumbent,
               Answer& answer) {
  const ClauseSystem reduction = clause_system(formula, stop);
  Options named;
  named.algorithm = is_from_paper(options.algorithm) ? options.algorithm : Algorithm::bipartite;
  named.order = options.order;
  Result result;
  {
    Stop share = stop.share(is_from_paper(options.algorithm) ? 1 : kShareOfStart);
    result = solve(reduction.system, named, share);
  }
  const Valuation model = assignment_of(formula, result.edges);
  incumbent.offer(model, formula.cost_of(model));

  const Cost total = formula.total_weight();
  const Wide most = Wide{result.upper_bound} * reduction.unit;
  if (reduction.unit > 0 && most < total) incumbent.raise_bound(total - static_cast<Cost>(most));
  if (reduction.unit > 0) answer.guarantee = std::move(result.guarantee);
  answer.degeneracy = result.degeneracy;
  answer.oracle_calls = result.oracle_calls;
  if (is_from_paper(options.algorithm)) answer.stop_reason = result.stop_reason;
}

/// The incumbent and the answer stay valid however it ends.
void search(const Formula& formula, const Options& options, Stop& stop, Incumbent& incumbent,
            Answer& answer) {
  try {
    if (formula.hard.empty() && options.algorithm != Algorithm::exact) {
      if (options.algorithm == Algorithm::automatic) offer_majority(formula, incumbent, stop);
      run_paper(formula, options, stop, incumbent, answer);
    }
    if (is_from_paper(options.algorithm)) return;
    solve_formula(formula, incumbent, options, stop);
  } catch (const Stopped&) {
    // The reason is taken below.
  } catch (const std::bad_alloc&) {
    answer.stop_reason = StopReason::out_of_memory;
    return;
  }
  if (!incumbent.settled() && stop.stopped()) answer.stop_reason = stop.reason();
}

Status status_of(const Incumbent& incumbent) {
  if (incumbent.has_assignment()) return incumbent.settled() ? Status::optimal : Status::feasible;
  return incumbent.settled() ? Status::unsatisfiable : Status::unknown;
}

/// Throws Violation unless the assignment has the cost that it claims. Returns its false clauses.
std::vector<std::uint32_t> checked(const MaxsatProblem& problem, const Assignment& assignment) {
  Falsified falsified = falsified_by(problem, assignment.values);
  if (!falsified.hard.empty()) {
    throw Violation("hard clause " + std::to_string(falsified.hard[0] + 1) + " is false");
  }
  if (falsified.cost != assignment.cost) throw Violation("its false clauses have another cost");
  return std::move(falsified.soft);
}

}  // namespace

MaxsatInstance::MaxsatInstance(const Input& input, const MaxsatSettings& settings, Reading& reading)
    : settings_(settings),
      problem_(read_maxsat(input, reading)),
      reduced_(reduce(problem_, reading.stop)) {}

Answer MaxsatInstance::solve(const Options& options, Stop& stop) const {
  if (is_from_paper(options.algorithm) && problem_.hard_count > 0) {
    throw Error("the algorithm " + name_of(options.algorithm) + " does not apply: the file has " +
                counted(problem_.hard_count, "hard clause") +
                ", and the paper's reduction cannot force a clause to hold; use auto or exact");
  }
  const Formula& formula = reduced_.formula;
  const Cost fixed = reduced_.fixed_cost;
  Incumbent incumbent([&](const Incumbent::State& state) {
    if (!options.on_progress || state.bound == kInfiniteCost) return;
    const auto cost =
        state.cost == kInfiniteCost ? std::nullopt : std::optional(state.cost + fixed);
    options.on_progress({stop.seconds_elapsed(), cost, state.bound + fixed});
  });
  Answer answer;
  search(formula, options, stop, incumbent, answer);
  answer.solve_seconds = stop.seconds_elapsed();
  Valuation model(formula.variable_count + 1, 0);
  // Without hard clauses there is an answer, however soon the run stopped.
  if (!incumbent.has_assignment() && formula.hard.empty())
    incumbent.offer(model, formula.cost_of(model));

  answer.status = status_of(incumbent);
  answer.vertices = formula.variable_count + formula.hard.size() + formula.soft.size();
  answer.edges = formula.literal_count();
  Assignment& assignment = answer.assignment.emplace();
  assignment.lower_bound = fixed + (answer.status == Status::unsatisfiable ? 0 : incumbent.bound());
  answer.upper_bound.units = problem_.soft_weight - assignment.lower_bound;
  if (!incumbent.has_assignment()) return answer;

  assignment.cost = fixed + incumbent.copy_to(model);
  assignment.values = lift(problem_, reduced_, model);
  answer.value.units = problem_.soft_weight - *assignment.cost;
  const std::vector<std::uint32_t> false_clauses = checked(problem_, assignment);
  if (!settings_.list_falsified) return answer;
  auto& listed = assignment.falsified.emplace();
  for (const std::uint32_t clause : false_clauses) {
    listed.push_back({clause + 1, problem_.lines[clause], problem_.weights[clause]});
  }
  return answer;
}

}  // namespace locis::detail

locis::Answer locis::solve_maxsat(const Input& input, const MaxsatSettings& settings,
                                  const Options& options) {
  const auto read = [&](const Input& source, detail::Reading& reading) {
    return std::make_unique<detail::MaxsatInstance>(source, settings, reading);
  };
  return detail::solve_input(read, input, options);
}
