// Core-guided search with CaDiCaL on a system's clause form, with no presolve. It serves any
// system, also one known only by its independence test.
#pragma once

#include "core/clauses/bound/core_search.hpp"
#include "core/forms/clause_form.hpp"
#include "core/run/run.hpp"

namespace locis::detail {

/// For the system restricted to some distinct edges, of which the incumbent speaks. Its cost
/// follows the degrees of their ends, not the size of the system.
class CoreHandoff final : public Engine {
 public:
  /// Throws Stopped.
  CoreHandoff(const System& system, EdgeSpan edges, SetIncumbent& incumbent, std::uint64_t seed,
              Stop& stop);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  void hand_back(const Valuation& assignment, Cost cost, Cost bound);

  SetIncumbent& incumbent_;
  Weight total_;
  ClauseForm form_;
  FormulaIncumbent assignments_;
  CoreSearch cores_;
};

/// `--algorithm exact`: CaDiCaL alone, with no presolve and no local search. It improves the
/// incumbent until that is settled. Throws Stopped.
void solve_exact(const System& system, SetIncumbent& incumbent, const Run& run, Stop& stop);

}  // namespace locis::detail
