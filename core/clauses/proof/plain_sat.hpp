// Asks CaDiCaL whether every clause can hold. With no selector literals in the way, this settles
// satisfiable formulas and those with one false clause far sooner than core-guided search.
//
// Resolution cannot count pigeons and holes in reasonable time, so that argument is tried first.
#pragma once

#include "core/clauses/engine.hpp"
#include "core/clauses/incumbent.hpp"
#include "core/clauses/sat/sat_solver.hpp"

namespace locis::detail {

class PlainSat final : public Engine {
 public:
  /// Throws Stopped.
  PlainSat(const Formula& formula, Incumbent& incumbent, std::uint64_t seed, Stop& stop);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  void conclude_that_some_clause_fails();

  const Formula& formula_;
  Incumbent& incumbent_;
  SatSolver solver_;
};

}  // namespace locis::detail
