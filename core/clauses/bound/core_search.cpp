#include "core/clauses/bound/core_search.hpp"

#include <algorithm>
#include <utility>

#include "core/clauses/bound/exclusive_groups.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {

CoreSearch::CoreSearch(const Wcnf& formula, FormulaIncumbent& incumbent, std::uint64_t seed,
                       Stop& stop, LazyClauses lazy)
    : formula_(formula), is_single_(true), relaxed_(formula, seed, stop, std::move(lazy)) {
  begin({}, incumbent, stop);
}

CoreSearch::CoreSearch(const Wcnf& formula, std::uint64_t seed)
    : formula_(formula), is_single_(false), relaxed_(formula, seed, Stop(), nullptr) {}

void CoreSearch::begin(Clause assumptions, FormulaIncumbent& incumbent, Stop& stop) {
  incumbent_ = &incumbent;
  relaxed_.catch_up(stop);
  const bool is_first = !has_groups_;
  if (is_first) find_groups(stop);
  assumptions_.clear();
  for (const Literal literal : assumptions) assumptions_.push_back(relaxed_.in_solver(literal));
  objective_.restart(relaxed_.goals(), formula_.weights, assumptions_, relaxed_.solver(), stop);
  paid_ = {};
  report_bound();
  // The first search asks for any model first, since the hard clauses may have none.
  level_ = kInfiniteCost;
  if (!is_first) lower_level();
}

void CoreSearch::find_groups(Stop& stop) {
  SatSolver& solver = relaxed_.solver();
  const Lists<std::uint32_t> groups = find_exclusive_groups(formula_, stop);
  has_groups_ = true;
  for (std::uint32_t group = 0; group < groups.size(); ++group) {
    stop.check(20 * groups[group].size());
    std::vector<Literal> goals;
    for (const std::uint32_t clause : groups[group]) goals.push_back(relaxed_.goals()[clause]);
    const Literal any = solver.new_variable();
    objective_.add_exclusive_group(goals, any);
    goals.push_back(-any);
    solver.add_clause(goals);
    solver.freeze(any);
  }
}

bool CoreSearch::is_cluttered() const {
  return objective_.idle_literals() >
         objective_.used_literals() + tuning::kIdleCoreLiterals +
             formula_.literal_count() / tuning::kLiteralsPerIdleCoreLiteral;
}

void CoreSearch::repair(const Valuation& assignment, std::uint64_t work, Stop& stop) {
  std::vector<Literal> preferred;
  // A selector that is false leaves its clause's variables alone.
  for (std::uint32_t clause = 0; clause < formula_.soft.size(); ++clause) {
    if (formula_.soft[clause].size() != 1) preferred.push_back(-relaxed_.goals()[clause]);
  }
  for (Variable variable = 1; variable < assignment.size(); ++variable)
    preferred.push_back(relaxed_.in_solver(literal_of(variable, assignment[variable] != 0)));
  Stop turn = stop.slice(work);
  relaxed_.solve(assumptions_, *incumbent_, turn, SatSolver::kNoConflictLimit, preferred);
}

bool CoreSearch::take_turn(std::uint64_t work, Stop& stop) {
  paid_.begin_turn();
  const std::uint64_t began = stop.spent();
  Budget budget(work, stop);
  while (!incumbent_->settled() && !budget.over()) {
    drop_settled_terms(stop);
    Core terms = active_terms();
    SatAnswer answer = SatAnswer::unknown;
    {
      Stop rest = stop.slice(budget.left() + tuning::kWorkPerAssumedTerm * terms.size());
      answer = solve(terms, rest, SatSolver::kNoConflictLimit);
      search_work_ += rest.spent();
    }
    if (answer == SatAnswer::unsatisfiable) {
      keep_failed(terms);
      minimise(
          terms,
          tuning::kLeastMinimiseWork + tuning::kMinimiseWorkFactor * std::exchange(search_work_, 0),
          stop);
      pay(terms);
    } else if (answer == SatAnswer::satisfiable && objective_.has_waiting_sum()) {
      extend_sums(stop);
    } else if (answer == SatAnswer::satisfiable && !lower_level()) {
      return false;
    }
  }
  paid_.count_work(stop.spent() - began);
  return !incumbent_->settled();
}

/// Most formulas that it proves at all take it only a moment, so it opens with a large share. It
/// keeps that share for as long as its bound is on course to close the gap soon.
std::optional<double> CoreSearch::promise() const {
  const std::uint64_t opening =
      tuning::kLeastOpeningOfCores + tuning::kOpeningOfCoresPerLiteral * formula_.literal_count();
  const bool opens =
      paid_.work() < opening && formula_.literal_count() <= tuning::kMostLiteralsToOpenWithCores;
  const double course = opens ? 1 : paid_.course(incumbent_->cutoff());
  return std::max(paid_.promise(incumbent_->cutoff()), tuning::kLeadOfCores * course * course);
}

/// A term whose weight would close the gap holds in every assignment that beats the cutoff.
void CoreSearch::drop_settled_terms(Stop& stop) {
  const Cost cutoff = incumbent_->cutoff();
  stop.check(objective_.terms().size());
  for (CoreObjective::Term& term : objective_.terms()) {
    if (!is_single_ || term.weight == 0 || objective_.paid() + term.weight < cutoff) continue;
    stop.check();
    relaxed_.solver().add_clause({term.literal});
    term.weight = 0;
  }
  std::erase_if(objective_.terms(), [](const auto& term) { return term.weight == 0; });
}

CoreSearch::Core CoreSearch::active_terms() const {
  Core active;
  for (std::uint32_t term = 0; term < objective_.terms().size(); ++term) {
    if (objective_.terms()[term].weight >= level_) active.push_back(term);
  }
  return active;
}

/// Takes in the terms down to half of the next weight. False if all are in.
bool CoreSearch::lower_level() {
  Cost next = 0;
  for (const CoreObjective::Term& term : objective_.terms()) {
    if (term.weight < level_) next = std::max(next, term.weight);
  }
  if (next == 0) return false;
  level_ = next / 2 + 1;
  return true;
}

SatAnswer CoreSearch::solve(const Core& terms, Stop& stop, int conflict_limit) {
  assumed_ = assumptions_;
  for (const std::uint32_t term : terms) assumed_.push_back(objective_.terms()[term].literal);
  const SatAnswer answer = relaxed_.solve(assumed_, *incumbent_, stop, conflict_limit);
  if (answer == SatAnswer::unsatisfiable) {
    conditions_ = assumptions_;
    std::erase_if(conditions_, [&](Literal literal) { return !relaxed_.solver().failed(literal); });
  }
  return answer;
}

void CoreSearch::keep_failed(Core& terms) {
  std::erase_if(terms, [&](std::uint32_t term) {
    return !relaxed_.solver().failed(objective_.terms()[term].literal);
  });
}

/// Tries to do without each term, the lightest first. Gives up on a core that is far too large
/// to go through, once it seems minimal.
void CoreSearch::minimise(Core& core, std::uint64_t work, Stop& stop) {
  Stop budget = stop.slice(work);
  std::ranges::stable_sort(core, std::greater{},
                           [&](std::uint32_t term) { return objective_.terms()[term].weight; });
  Core needed;
  Core trial;
  int misses = 0;
  while (!core.empty() && core.size() + needed.size() > 1 && !budget.spend()) {
    const std::uint32_t dropped = core.back();
    core.pop_back();
    const std::uint64_t began = budget.spent();
    trial = needed;
    trial.insert(trial.end(), core.begin(), core.end());
    if (solve(trial, budget, tuning::kMinimiseConflicts) == SatAnswer::unsatisfiable) {
      keep_failed(needed);
      keep_failed(core);
      misses = 0;
    } else {
      needed.push_back(dropped);
      ++misses;
    }
    const std::uint64_t for_all = (budget.spent() - began) * core.size();
    if (misses >= (core.size() > tuning::kHugeCore ? 1 : tuning::kMostMisses) &&
        for_all / tuning::kHopelessFactor > budget.work_left())
      break;
  }
  core.insert(core.end(), needed.begin(), needed.end());
  std::ranges::sort(core);
}

void CoreSearch::pay(const Core& core) {
  std::vector<Literal> failures;
  for (const Literal literal : conditions_) failures.push_back(-literal);
  for (const std::uint32_t term : core) failures.push_back(-objective_.terms()[term].literal);
  relaxed_.solver().add_clause(failures);
  if (core.empty()) return incumbent_->close();
  objective_.pay(core, conditions_);
  report_bound();
}

void CoreSearch::report_bound() {
  paid_.raise_to(objective_.paid());
  incumbent_->tighten_past_cutoff(objective_.paid());
}

/// Adds each waiting sum's next term, after paying for those that cannot hold even alone.
void CoreSearch::extend_sums(Stop& stop) {
  while (objective_.has_waiting_sum() && !incumbent_->settled()) {
    objective_.extend_waiting_sum(relaxed_.solver(), stop);
    Core latest{static_cast<std::uint32_t>(objective_.terms().size() - 1)};
    if (solve(latest, stop, tuning::kExhaustConflicts) != SatAnswer::unsatisfiable) continue;
    keep_failed(latest);
    pay(latest);
  }
}

}  // namespace locis::detail
