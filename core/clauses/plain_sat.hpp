// Asks CaDiCaL whether every clause can hold. With no selector literals in the way, this settles
// satisfiable formulas and those with one false clause far sooner than core-guided search.
//
// If the answer is no, it goes on with only the unit soft clauses relaxed. In a circuit they are
// the inputs and outputs, and giving up a few often satisfies all the rest.
#pragma once

#include <memory>

#include "core/clauses/core_search.hpp"

namespace locis::detail {

class PlainSat final : public Engine {
 public:
  /// Throws Stopped.
  PlainSat(const Formula& formula, Incumbent& incumbent, std::uint64_t seed, Stop& stop);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  bool ask(std::uint64_t work, Stop& stop);
  void relax_units(Stop& stop);

  const Formula& formula_;
  Incumbent& incumbent_;
  std::uint64_t seed_;
  std::unique_ptr<SatSolver> solver_;

  // Its bounds hold only for `restricted_`, so the second stage has an incumbent of its own.
  Formula restricted_;
  Incumbent restricted_best_;
  std::unique_ptr<CoreSearch> restricted_search_;
};

}  // namespace locis::detail
