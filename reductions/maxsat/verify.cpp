#include "reductions/maxsat/problem.hpp"

namespace locis::detail {

Falsified falsified_by(const MaxsatProblem& problem, std::string_view assignment) {
  Falsified falsified;
  for (std::uint32_t clause = 0; clause < problem.clauses.size(); ++clause) {
    bool satisfied = false;
    for (const int literal : problem.clauses[clause]) {
      satisfied |= assignment[std::abs(literal) - 1] == (literal > 0 ? '1' : '0');
    }
    if (satisfied) continue;
    if (problem.weights[clause] == MaxsatProblem::kHard) {
      falsified.hard.push_back(clause);
    } else {
      falsified.soft.push_back(clause);
      falsified.cost += problem.weights[clause];
    }
  }
  return falsified;
}

}  // namespace locis::detail
