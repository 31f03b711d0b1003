// Checks an assignment against the clauses of the file, with no use of the reduced formula.
#include "reductions/maxsat/maxsat.hpp"

namespace locis::detail {
namespace {

std::string describe_clause(const FormulaData& problem, std::uint32_t clause) {
  return "clause " + std::to_string(clause + 1) + " in line " +
         std::to_string(problem.lines[clause]);
}

}  // namespace

std::vector<std::uint32_t> verify(const FormulaData& problem, std::string_view assignment) {
  std::vector<std::uint32_t> false_clauses;
  for (std::uint32_t clause = 0; clause < problem.clauses.size(); ++clause) {
    bool satisfied = false;
    for (const int literal : problem.clauses[clause]) {
      const auto variable = static_cast<std::size_t>(std::abs(literal));
      if (variable > assignment.size() || assignment[variable - 1] == FormulaInstance::kUnset) {
        throw Violation("variable " + std::to_string(variable) + ", of " +
                        describe_clause(problem, clause) + ", has no value");
      }
      satisfied |= assignment[variable - 1] == (literal > 0 ? '1' : '0');
    }
    if (!satisfied) false_clauses.push_back(clause);
  }
  for (const std::uint32_t clause : false_clauses) {
    if (problem.weights[clause] != FormulaData::kHard) continue;
    throw Violation("the hard " + describe_clause(problem, clause) + " is false");
  }
  return false_clauses;
}

Cost FormulaInstance::verify(std::string_view assignment) const {
  Cost cost = 0;
  for (const std::uint32_t clause : detail::verify(problem_, assignment)) {
    cost += problem_.weights[clause];
  }
  return cost;
}

std::vector<Assignment::Clause> FormulaInstance::false_clauses(std::string_view assignment) const {
  std::vector<Assignment::Clause> listed;
  for (const std::uint32_t clause : detail::verify(problem_, assignment)) {
    listed.push_back({clause + 1, problem_.lines[clause], problem_.weights[clause]});
  }
  return listed;
}

}  // namespace locis::detail
