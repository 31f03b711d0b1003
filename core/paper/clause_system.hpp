#pragma once

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"
#include "locis/system.hpp"

namespace locis::detail {

/// The paper's reduction, for a formula of soft clauses: an edge joins each clause to each of its
/// variables. A clause takes one edge, and a variable takes edges of one sign. Edge i is entry i of
/// the soft clauses; the variables are the first vertices.
struct ClauseSystem {
  System system;
  /// What an edge weight of 1 stands for. 0 if the weights were too large, and had to be rounded.
  Cost unit = 1;
};

/// Throws Stopped.
ClauseSystem clause_system(const Wcnf& formula, Stop& stop);
/// It satisfies the clause of each of these independent edges, and maybe more.
Valuation assignment_of(const Wcnf& formula, EdgeSpan edges);

}  // namespace locis::detail
