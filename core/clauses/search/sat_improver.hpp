// Improves the incumbent with CaDiCaL, where flips cannot keep the hard clauses satisfied.
//
// The solver prefers the current assignment and true soft clauses, and is asked to satisfy the
// false ones one by one, as in Nadel's anytime solvers (2018 to 2020). Each call has a conflict
// limit. There are three moves, and one keeps its turn for as long as it beats the incumbent.
#pragma once

#include <vector>

#include "core/clauses/sat/relaxed_formula.hpp"
#include "core/run/engine.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

class SatImprover final : public Engine {
 public:
  /// See RelaxedFormula. Throws Stopped.
  SatImprover(const Formula& formula, FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  enum class Move {
    /// Forces the clause and nothing else.
    nudge,
    /// Forces it and the true ones, and gives up the lightest of each core.
    trade,
    /// Forces it and the true ones before it in the pass, whatever that costs.
    in_order
  };

  void find_first(Budget& budget, Stop& stop);
  void begin_pass(Stop& stop);
  void adopt(const Valuation& assignment, Cost cost, Stop& stop);
  bool try_assumptions(Cost most, Stop& stop);
  void trade(std::uint32_t clause, Stop& stop);
  void step(std::uint32_t clause, Stop& stop);

  const Formula& formula_;
  FormulaIncumbent& incumbent_;
  RelaxedFormula relaxed_;
  Random random_;
  std::vector<bool> is_goal_;  // variables whose preference never changes
  Valuation current_;
  Cost current_cost_ = kInfiniteCost;

  Move move_ = Move::in_order;
  bool gained_ = false;
  std::uint64_t passes_ = 0;
  std::vector<std::uint32_t> order_;  // soft clauses, roughly the heaviest first
  std::size_t next_ = 0;
  std::uint64_t idle_work_ = 0;  // since the pass began, or last beat the incumbent
  std::vector<Literal> assumptions_;
  SatAnswer answer_ = SatAnswer::unknown;
};

}  // namespace locis::detail
