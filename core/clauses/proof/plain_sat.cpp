#include "core/clauses/proof/plain_sat.hpp"

#include <algorithm>

#include "core/clauses/proof/exclusive_groups.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kMostLiteralsToCount = 300'000;

/// Long clauses with no common variable each need a true literal of their own. True if the binary
/// clauses do not allow that many.
bool has_too_few_holes(const Formula& formula, Stop& stop) {
  Formula holes;
  holes.variable_count = formula.variable_count;
  std::vector<bool> used(formula.variable_count + 1);
  std::size_t pigeons = 0;
  for (const Lists<Literal>* clauses : {&formula.hard, &formula.soft}) {
    for (std::uint32_t index = 0; index < clauses->size(); ++index) {
      const Clause clause = (*clauses)[index];
      stop.check(clause.size());
      if (clause.size() == 2) holes.hard.add(clause);
      const auto is_used = [&](Literal literal) { return used[variable_of(literal)]; };
      if (clause.size() <= 2 || std::ranges::any_of(clause, is_used)) continue;
      ++pigeons;
      for (const Literal& literal : clause) {
        used[variable_of(literal)] = true;
        holes.add_soft({&literal, 1}, 1);
      }
    }
  }
  const Lists<std::uint32_t> groups = find_exclusive_groups(holes, stop).members;
  return holes.soft.size() - groups.entries().size() + groups.size() < pigeons;
}

}  // namespace

PlainSat::PlainSat(const Formula& formula, Incumbent& incumbent, std::uint64_t seed, Stop& stop)
    : formula_(formula), incumbent_(incumbent), solver_(formula.literal_count(), seed) {
  if (formula.literal_count() <= kMostLiteralsToCount && has_too_few_holes(formula, stop)) {
    conclude_that_some_clause_fails();
  }
  if (incumbent.bound() > 0) return;
  solver_.declare_variables(formula.variable_count, stop);
  solver_.add_clauses(formula.hard, stop);
  solver_.add_clauses(formula.soft, stop);
}

bool PlainSat::take_turn(std::uint64_t work, Stop& stop) {
  if (incumbent_.bound() > 0) return false;
  Stop turn = stop.slice(work);
  const SatAnswer answer = solver_.solve({}, turn);
  if (answer == SatAnswer::satisfiable) {
    Valuation model(formula_.variable_count + 1, 0);
    solver_.read_model(model);
    incumbent_.offer(model, 0);
  }
  if (answer == SatAnswer::unsatisfiable) conclude_that_some_clause_fails();
  return answer == SatAnswer::unknown;
}

void PlainSat::conclude_that_some_clause_fails() {
  const std::vector<Cost>& weights = formula_.weights;
  incumbent_.raise_bound(weights.empty() ? kInfiniteCost : std::ranges::min(weights));
}

}  // namespace locis::detail
