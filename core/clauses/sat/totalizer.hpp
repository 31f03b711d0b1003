// A unary count of true literals whose outputs are built only when asked for: the incremental
// totalizer of Martins, Joshi, Manquinho and Lynce (2014). Counting n literals up to k takes
// O(n k) clauses.
#pragma once

#include <vector>

#include "core/clauses/sat/sat_solver.hpp"

namespace locis::detail {

class Totalizer {
 public:
  explicit Totalizer(Clause inputs);

  std::uint32_t size() const { return nodes_.back().inputs; }
  /// A literal that is true whenever at least `count` inputs are, from 1 to `size()`.
  /// Throws Stopped, and can then be asked again.
  Literal at_least(std::uint32_t count, SatSolver& solver, Stop& stop);

 private:
  struct Node {
    std::uint32_t inputs = 1;
    std::uint32_t left = 0;
    std::uint32_t right = 0;
    std::vector<Literal> outputs;
  };

  std::uint32_t build(Clause inputs);
  void add_output(Node& node, SatSolver& solver, Stop& stop);

  std::vector<Node> nodes_;  // children before their parent
};

}  // namespace locis::detail
