#include "reductions/maxsat/maxsat.hpp"

#include <algorithm>
#include <utility>

#include "core/best_assignments.hpp"
#include "core/paper/paper.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

Status status_of(const FormulaResult& result) {
  if (result.assignment) return result.bound == result.cost ? Status::optimal : Status::feasible;
  return result.bound == kInfiniteCost ? Status::unsatisfiable : Status::unknown;
}

}  // namespace

Answer answer_of(const FormulaResult& result, const Wcnf& formula, Cost fixed_cost,
                 Cost soft_weight, int weight_places) {
  if (result.bound > result.cost) throw Violation("its bound is above its cost");
  Answer answer;
  answer.status = status_of(result);
  answer.guarantee = result.guarantee;
  answer.vertices = formula.variable_count + formula.hard.size() + formula.soft.size();
  answer.edges = formula.literal_count();
  answer.degeneracy = result.degeneracy;
  answer.oracle_calls = result.oracle_calls;
  answer.stop_reason = result.stop_reason;
  Assignment& assignment = answer.assignment.emplace();
  assignment.lower_bound = fixed_cost + (answer.status == Status::unsatisfiable ? 0 : result.bound);
  assignment.places = answer.value.places = answer.upper_bound.places = weight_places;
  answer.upper_bound.units = soft_weight - assignment.lower_bound;
  if (!result.assignment) return answer;
  assignment.cost = fixed_cost + result.cost;
  answer.value.units = soft_weight - *assignment.cost;
  return answer;
}

FormulaInstance::FormulaInstance(FormulaData formula, const MaxsatSettings& settings,
                                 const Source& source)
    : problem_(std::move(formula)), settings_(settings) {
  const std::uint64_t most_solutions = std::max<std::uint64_t>(
      1, source.reading().limits.listed_values / std::max(problem_.variable_count, 100U));
  if (settings.solutions > most_solutions) {
    throw Error("--solutions can list at most " + counted(most_solutions, "assignment") + " of " +
                counted(problem_.variable_count, "variable"));
  }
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

std::string FormulaInstance::checked_lift(const Valuation& assignment, Cost cost) const {
  std::string values = lift(assignment);
  if (verify(values) != cost) throw Violation("its false clauses disagree with its cost");
  return values;
}

Valuation FormulaInstance::lower(const std::string& values) const {
  Valuation assignment(reduced().formula.variable_count + 1, 0);
  for (Variable variable = 1; variable < assignment.size(); ++variable) {
    const std::size_t place = reduced().names[variable] - 1;
    assignment[variable] = place < values.size() && values[place] == '1' ? 1 : 0;
  }
  return assignment;
}

Assignment::Conflict FormulaInstance::lift(const ClauseConflict& conflict) const {
  Assignment::Conflict lifted{{}, conflict.stop_reason == StopReason::finished};
  auto next = conflict.clauses.begin();
  std::uint32_t place = 0;  // among the hard clauses of the reduced formula
  for (std::uint32_t clause = 0; next != conflict.clauses.end(); ++clause) {
    if (problem_.weights[clause] != FormulaData::kHard ||
        std::ranges::binary_search(reduced().hard_tautologies, clause) || place++ != *next)
      continue;
    const Clause literals = problem_.clauses[clause];
    lifted.clauses.push_back(
        {clause + 1, problem_.lines[clause], {literals.begin(), literals.end()}});
    ++next;
  }
  return lifted;
}

void FormulaInstance::refuse_what_does_not_apply(const Options& options) const {
  if (is_from_paper(options.algorithm) && settings_.solutions) {
    throw Error(
        "the algorithm " + name_of(options.algorithm) +
        " gives one assignment, and cannot be combined with --solutions; use auto or exact");
  }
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
}

Answer FormulaInstance::solve(const Options& options, const Start& start, Stop& stop) const {
  refuse_what_does_not_apply(options);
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
  if (start.values) first = lower(*start.values);
  RankedAssignments found;
  if (settings_.solutions) {
    const auto check = [&](const Valuation& values, Cost cost) {
      checked_lift(values, fixed + cost);
    };
    found = best_assignments(formula, *settings_.solutions, check, search, stop, std::move(first));
  } else {
    found.best = solve_formula(formula, search, stop, std::move(first));
  }
  Answer answer = answer_of(found.best, formula, fixed, problem_.soft_weight, weight_places());
  Assignment& assignment = *answer.assignment;
  if (settings_.conflict && answer.status == Status::unsatisfiable) {
    const ClauseConflict conflict = find_conflict(formula, options.seed, stop);
    assignment.conflict = lift(conflict);
    answer.stop_reason = conflict.stop_reason;
  }
  answer.solve_seconds = stop.seconds_elapsed();
  if (options.stats) answer.engines = std::move(found.best.engines);
  if (settings_.solutions) {
    Assignment::Ranking ranking{.assignments = {}, .is_proved = found.is_proved};
    for (const auto& [cost, values] : found.list) {
      ranking.assignments.push_back({fixed + cost, lift(values)});
    }
    assignment.solutions = std::move(ranking);
  }
  if (!assignment.cost) return answer;
  assignment.values = checked_lift(*found.best.assignment, *assignment.cost);
  if (settings_.list_falsified) assignment.falsified = false_clauses(assignment.values);
  return answer;
}

}  // namespace locis::detail
