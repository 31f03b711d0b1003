#include "core/clauses/bound/core_search.hpp"

#include <algorithm>
#include <utility>

#include "core/clauses/bound/exclusive_groups.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {

CoreSearch::CoreSearch(const Wcnf& formula, FormulaIncumbent& incumbent, std::uint64_t seed,
                       Stop& stop, LazyClauses lazy)
    : incumbent_(incumbent), relaxed_(formula, incumbent, seed, stop, std::move(lazy)) {
  for (const Goal& goal : relaxed_.goals()) terms_.push_back({goal.literal, goal.weight});
  const ExclusiveGroups groups = find_exclusive_groups(formula, stop);
  for (std::uint32_t index = 0; index < groups.members.size(); ++index) {
    stop.check(20 * groups.members[index].size());
    merge_exclusive(groups.members[index], groups.weights[index]);
  }
}

/// All but one of the terms are false for sure, and the last unless any of them holds.
void CoreSearch::merge_exclusive(std::span<const std::uint32_t> terms, Cost weight) {
  SatSolver& solver = relaxed_.solver();
  const Literal any = solver.new_variable();
  std::vector<Literal> definition{-any};
  for (const std::uint32_t term : terms) {
    terms_[term].weight -= weight;
    definition.push_back(terms_[term].literal);
  }
  solver.add_clause(definition);
  solver.freeze(any);
  terms_.push_back({any, weight});
  raise(weight * (terms.size() - 1));
}

bool CoreSearch::take_turn(std::uint64_t work, Stop& stop) {
  paid_.begin_turn();
  Budget budget(work, stop);
  while (!incumbent_.settled() && !budget.over()) {
    harden(stop);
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
    } else if (answer == SatAnswer::satisfiable && !waiting_sums_.empty()) {
      for (const std::uint32_t sum : std::exchange(waiting_sums_, {})) extend(sum, stop);
    } else if (answer == SatAnswer::satisfiable && !lower_level()) {
      return false;
    }
  }
  return !incumbent_.settled();
}

/// A term whose weight would close the gap holds in every assignment that beats the cutoff.
void CoreSearch::harden(Stop& stop) {
  const Cost cutoff = incumbent_.cutoff();
  for (Term& term : terms_) {
    stop.check();
    if (term.weight == 0 || paid_.value() + term.weight < cutoff) continue;
    relaxed_.solver().add_clause({term.literal});
    term.weight = 0;
  }
  std::erase_if(terms_, [](const Term& term) { return term.weight == 0; });
}

CoreSearch::Core CoreSearch::active_terms() const {
  Core active;
  for (std::uint32_t term = 0; term < terms_.size(); ++term) {
    if (terms_[term].weight >= level_) active.push_back(term);
  }
  return active;
}

/// Takes in the terms down to half of the next weight. False if all are in.
bool CoreSearch::lower_level() {
  Cost next = 0;
  for (const Term& term : terms_) {
    if (term.weight < level_) next = std::max(next, term.weight);
  }
  if (next == 0) return false;
  level_ = next / 2 + 1;
  return true;
}

SatAnswer CoreSearch::solve(const Core& terms, Stop& stop, int conflict_limit) {
  assumptions_.clear();
  for (const std::uint32_t term : terms) assumptions_.push_back(terms_[term].literal);
  return relaxed_.solve(assumptions_, stop, conflict_limit);
}

void CoreSearch::keep_failed(Core& terms) {
  std::erase_if(
      terms, [&](std::uint32_t term) { return !relaxed_.solver().failed(terms_[term].literal); });
}

/// Tries to do without each term, the lightest first. Gives up on a core that is far too large
/// to go through, once it seems minimal.
void CoreSearch::minimise(Core& core, std::uint64_t work, Stop& stop) {
  Stop budget = stop.slice(work);
  std::ranges::stable_sort(core, std::greater{},
                           [&](std::uint32_t term) { return terms_[term].weight; });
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

/// Moves the weight of the core's lightest term into the bound.
void CoreSearch::pay(const Core& core) {
  if (core.empty()) {
    incumbent_.close();
    return;
  }
  Cost weight = kInfiniteCost;
  for (const std::uint32_t term : core) weight = std::min(weight, terms_[term].weight);
  std::vector<Literal> failures;
  for (const std::uint32_t index : core) {
    Term& term = terms_[index];
    term.weight -= weight;
    failures.push_back(-term.literal);
    if (term.sum != kNone) waiting_sums_.push_back(std::exchange(term.sum, kNone));
  }
  relaxed_.solver().add_clause(failures);
  if (failures.size() > 1) {
    waiting_sums_.push_back(static_cast<std::uint32_t>(sums_.size()));
    sums_.push_back({Totalizer(failures), weight});
  }
  raise(weight);
}

void CoreSearch::raise(Cost weight) {
  paid_.raise_to(paid_.value() + weight);
  incumbent_.tighten_past_cutoff(paid_.value());
}

/// Adds the sum's next term, after paying for those that cannot hold even alone.
void CoreSearch::extend(std::uint32_t index, Stop& stop) {
  Sum& sum = sums_[index];
  SatSolver& solver = relaxed_.solver();
  while (sum.reached < sum.totalizer.size() && !incumbent_.settled()) {
    const Literal fewer = -sum.totalizer.at_least(++sum.reached, solver, stop);
    solver.freeze(fewer);
    if (relaxed_.solve({&fewer, 1}, stop, tuning::kExhaustConflicts) != SatAnswer::unsatisfiable) {
      terms_.push_back({fewer, sum.weight, index});
      return;
    }
    solver.add_clause({-fewer});
    raise(sum.weight);
  }
}

}  // namespace locis::detail
