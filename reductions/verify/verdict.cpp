#include "reductions/verify/verdict.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "reductions/maxsat/maxsat.hpp"

namespace locis::detail {
namespace {

Decimal exactly(const Amount& amount) { return Decimal{amount.units, amount.places}.reduced(); }

void check_claimed(const std::optional<Decimal>& claimed, const Amount& actual,
                   const std::string& what) {
  if (claimed && claimed->reduced() != exactly(actual)) {
    throw Violation("the answer claims " + what + " of " + to_text(*claimed) + ", but that is " +
                    actual.to_string());
  }
}

/// Notes the claim's bound, unless the verdict has confirmed as much.
void weigh_bound(const Claim& claim, bool is_upper, Verdict& verdict) {
  const auto is_stronger = [&](const Decimal& one, const Decimal& other) {
    return is_upper ? is_below(one, other) : is_below(other, one);
  };
  const Decimal value = exactly(*verdict.value);
  if (claim.status == Status::unsatisfiable) {
    throw Violation("the answer claims that there is no solution, and holds one");
  }
  if (claim.bound && is_stronger(*claim.bound, value)) {
    throw Violation("the solution passes the answer's own bound of " + to_text(*claim.bound));
  }
  const auto bound = claim.status == Status::optimal ? value : claim.bound;
  if (bound && is_stronger(*bound, exactly(*verdict.confirmed_bound)))
    verdict.claimed_bound = bound;
}

Verdict judge_edges(const SystemInstance& instance, const Claim& claim) {
  if (!claim.solution) throw Violation("the answer holds no solution");
  const auto amount = [&](Weight units) {
    return Amount{static_cast<std::uint64_t>(units), instance.weight_places()};
  };
  Verdict verdict{amount(instance.verify(*claim.solution)),
                  amount(instance.system().graph().total_weight()),
                  "all edges together",
                  {}};
  check_claimed(claim.value, *verdict.value, "a value");
  if (claim.status == Status::optimal && claim.bound &&
      is_below(exactly(*verdict.value), *claim.bound)) {
    throw Violation("the answer claims to be optimal, but its own bound is " +
                    to_text(*claim.bound));
  }
  if (claim.certificate) {
    constexpr std::array kNames = {"weights on rows", "Tutte's pair", "a rank split"};
    verdict.confirmed_bound = amount(confirm(instance, *claim.certificate));
    verdict.confirmed_by = kNames[claim.certificate->content.index()];
    check_claimed(exactly(claim.certificate->bound), *verdict.confirmed_bound,
                  "that its certificate gives a bound");
  }
  weigh_bound(claim, true, verdict);
  return verdict;
}

std::string describe_clause(const MaxsatProblem& problem, std::uint32_t clause) {
  return "clause " + std::to_string(clause + 1) + " in line " +
         std::to_string(problem.lines[clause]);
}

void check_is_complete(const MaxsatProblem& problem, const std::string& assignment) {
  for (std::uint32_t clause = 0; clause < problem.clauses.size(); ++clause) {
    for (const int literal : problem.clauses[clause]) {
      const auto variable = static_cast<std::size_t>(std::abs(literal));
      if (variable <= assignment.size() && assignment[variable - 1] != Claim::kUnset) continue;
      throw Violation("variable " + std::to_string(variable) + ", of " +
                      describe_clause(problem, clause) + ", has no value");
    }
  }
}

Verdict judge_assignment(const MaxsatProblem& problem, const Claim& claim) {
  if (!claim.assignment) {
    if (claim.status != Status::unsatisfiable) throw Violation("the answer holds no assignment");
    if (problem.hard_count > 0) return {};
    throw Violation("the answer claims that there is no solution, but no clause is hard");
  }
  check_is_complete(problem, *claim.assignment);
  const Falsified falsified = falsified_by(problem, *claim.assignment);
  if (!falsified.hard.empty()) {
    throw Violation("the hard " + describe_clause(problem, falsified.hard[0]) + " is false");
  }
  Verdict verdict{Amount{falsified.cost}, Amount{0}, "no weight is negative", {}};
  check_claimed(claim.cost, *verdict.value, "a cost");
  check_claimed(claim.value, {problem.soft_weight - falsified.cost}, "a value");
  weigh_bound(claim, false, verdict);
  return verdict;
}

}  // namespace

Verdict judge(const Instance& instance, const Claim& claim) {
  const auto* const formula = dynamic_cast<const MaxsatInstance*>(&instance);
  return formula != nullptr ? judge_assignment(formula->clauses(), claim)
                            : judge_edges(dynamic_cast<const SystemInstance&>(instance), claim);
}

}  // namespace locis::detail
