// From a file's clauses to the core's clause form and to the paper's system, and back.
#pragma once

#include <string>
#include <vector>

#include "locis/system.hpp"
#include "reductions/maxsat/problem.hpp"

namespace locis::detail {

/// Without repeated literals, tautologies, empty or weightless soft clauses, and gaps between the
/// variables' numbers.
struct ReducedFormula {
  Formula formula;
  /// The weight of the empty soft clauses.
  Cost fixed_cost = 0;
  /// The file's number for each variable, in ascending order; entry 0 is unused.
  std::vector<Variable> names;
};

/// Throws Stopped.
ReducedFormula reduce(const MaxsatProblem& problem, Stop& stop);
/// A 0 or 1 for each of the problem's variables.
std::string lift(const MaxsatProblem& problem, const ReducedFormula& reduced,
                 const Valuation& assignment);

/// The paper's reduction, for a formula of soft clauses: an edge joins each clause to each of its
/// variables. A clause takes one edge, and a variable takes edges of one sign. Edge i is entry i of
/// the soft clauses; the variables are the first vertices.
struct ClauseSystem {
  System system;
  /// What an edge weight of 1 stands for. 0 if the weights were too large, and had to be rounded.
  Cost unit = 1;
};

/// Throws Stopped.
ClauseSystem clause_system(const Formula& formula, Stop& stop);
/// It satisfies the clause of each of these independent edges, and maybe more.
Valuation assignment_of(const Formula& formula, EdgeSpan edges);

}  // namespace locis::detail
