#include "core/clauses/bound/core_objective.hpp"

#include <algorithm>
#include <utility>

namespace locis::detail {

void CoreObjective::add_exclusive_group(std::vector<Literal> goals, Literal any) {
  steps_.push_back({std::move(goals), {}, kNone, any});
}

void CoreObjective::restart(Clause goals, std::span<const Cost> weights, Clause assumptions,
                            const SatSolver& solver, Stop& stop) {
  terms_.clear();
  waiting_sums_.clear();
  paid_ = used_literals_ = idle_literals_ = 0;
  std::vector<std::uint32_t> term_of(2 * (std::size_t{solver.variable_count()} + 1), kNone);
  stop.check(term_of.size() / 8 + 2 * goals.size());
  for (std::size_t goal = 0; goal < goals.size(); ++goal) {
    std::uint32_t& term = term_of[slot_of(goals[goal])];
    if (term == kNone) {
      term = static_cast<std::uint32_t>(terms_.size());
      terms_.push_back({goals[goal]});
    }
    terms_[term].weight += weights[goal];
  }
  std::vector<bool> is_assumed(term_of.size(), false);
  for (const Literal literal : assumptions) is_assumed[slot_of(literal)] = true;
  Core core;
  for (const Step& step : steps_) {
    stop.check(5 + 3 * step.terms.size() + step.conditions.size());
    core.clear();
    for (const Literal literal : step.terms) core.push_back(term_of[slot_of(literal)]);
    auto term = static_cast<std::uint32_t>(terms_.size());
    const bool is_used =
        std::ranges::all_of(step.conditions,
                            [&](Literal each) { return is_assumed[slot_of(each)]; }) &&
        std::ranges::count(core, kNone) == 0 && apply(step, core);
    (is_used ? used_literals_ : idle_literals_) += core.size();
    for (; term < terms_.size(); ++term) term_of[slot_of(terms_[term].literal)] = term;
  }
}

void CoreObjective::pay(const Core& core, std::vector<Literal> conditions) {
  Step step{{}, std::move(conditions)};
  std::vector<Literal> failures;
  for (const std::uint32_t term : core) {
    step.terms.push_back(terms_[term].literal);
    failures.push_back(-terms_[term].literal);
  }
  if (core.size() > 1) {
    step.sum = static_cast<std::uint32_t>(sums_.size());
    sums_.push_back({Totalizer(failures)});
  }
  apply(steps_.emplace_back(std::move(step)), core);
}

bool CoreObjective::apply(const Step& step, const Core& core) {
  Cost weight = kInfiniteCost;
  for (const std::uint32_t term : core) weight = std::min(weight, terms_[term].weight);
  if (weight == 0) return false;
  for (const std::uint32_t index : core) {
    Term& term = terms_[index];
    term.weight -= weight;
    if (term.sum != kNone) waiting_sums_.push_back(std::exchange(term.sum, kNone));
  }
  if (step.any != 0) {
    // All but one of the group are false for sure, and the last one is unless any of them holds.
    paid_ += weight * (core.size() - 1);
    terms_.push_back({step.any, weight});
    return true;
  }
  paid_ += weight;
  if (step.sum == kNone) return true;
  Sum& sum = sums_[step.sum];
  sum.weight = weight;
  for (std::size_t place = 0; place < sum.fewer.size(); ++place) add_term_of_sum(step.sum, place);
  if (sum.fewer.empty()) waiting_sums_.push_back(step.sum);
  return true;
}

void CoreObjective::add_term_of_sum(std::uint32_t index, std::size_t place) {
  const Sum& sum = sums_[index];
  const bool has_next = place + 1 == sum.fewer.size() && !sum.is_complete();
  terms_.push_back({sum.fewer[place], sum.weight, has_next ? index : kNone});
}

void CoreObjective::extend_waiting_sum(SatSolver& solver, Stop& stop) {
  const std::uint32_t index = waiting_sums_.back();
  Sum& sum = sums_[index];
  const auto count = static_cast<std::uint32_t>(sum.fewer.size() + 2);
  sum.fewer.push_back(-sum.totalizer.at_least(count, solver, stop));
  solver.freeze(sum.fewer.back());
  waiting_sums_.pop_back();
  add_term_of_sum(index, sum.fewer.size() - 1);
}

}  // namespace locis::detail
