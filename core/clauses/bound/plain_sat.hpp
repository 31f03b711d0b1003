// Asks CaDiCaL whether every clause can hold. With no selector literals in the way, this settles
// satisfiable formulas and those with one false clause far sooner than core-guided search.
#pragma once

#include <algorithm>

#include "core/clauses/sat/sat_solver.hpp"
#include "core/forms/wcnf.hpp"
#include "core/run/engine.hpp"

namespace locis::detail {

/// The bound that follows if some clause must fail.
inline Cost least_positive_cost(const Wcnf& formula) {
  return formula.weights.empty() ? kInfiniteCost : std::ranges::min(formula.weights);
}

class PlainSat final : public Engine {
 public:
  /// Throws Stopped.
  PlainSat(const Wcnf& formula, FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  const Wcnf& formula_;
  FormulaIncumbent& incumbent_;
  SatSolver solver_;
};

}  // namespace locis::detail
