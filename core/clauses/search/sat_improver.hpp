// Improves the incumbent by short SAT calls, where flips cannot keep the hard clauses satisfied.
//
// The solver prefers the current assignment and true soft clauses, and is asked to satisfy the
// false ones one by one, as in Nadel's anytime solvers (2018 to 2020). Each call has a conflict
// limit. There are three moves, and one keeps its turn for as long as it beats the incumbent.
#pragma once

#include <vector>

#include "core/clauses/sat/cdcl.hpp"
#include "core/run/engine.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

class SatImprover final : public Engine {
 public:
  /// For a simplified formula. Throws Stopped.
  SatImprover(const Wcnf& formula, const ShortClauses& short_clauses, FormulaIncumbent& incumbent,
              std::uint64_t seed, Stop& stop);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  enum class Move {
    /// Forces the clause and the true ones before it in the pass, whatever that costs.
    in_order,
    /// Forces it and the true ones, and gives up the lightest of each core.
    trade,
    /// Forces it and most of the true ones, and allows no higher cost than the incumbent's.
    squeeze
  };

  void find_first(Stop& stop);
  void begin_pass(Stop& stop);
  void adopt(const Valuation& assignment, Cost cost, Stop& stop);
  SatAnswer solve(Cost most, Stop& stop);
  bool assume(std::uint32_t clause, Stop& stop);
  std::vector<std::uint32_t> true_clauses(Stop& stop) const;
  void step(std::uint32_t clause, Stop& stop);
  void keep_in_order(std::uint32_t clause, Stop& stop);
  void trade(std::uint32_t clause, Stop& stop);
  void squeeze(std::uint32_t clause, Stop& stop);

  const Wcnf& formula_;
  FormulaIncumbent& incumbent_;
  Cdcl solver_;
  Random random_;
  Valuation current_;
  Cost current_cost_ = kInfiniteCost;

  Move move_ = Move::in_order;
  bool gained_ = false;
  std::uint64_t passes_ = 0;
  std::uint64_t most_conflicts_ = 0;
  std::vector<std::uint32_t> order_;  // soft clauses, roughly the heaviest first
  std::size_t next_ = 0;
  std::uint64_t idle_work_ = 0;           // since the pass began, or last beat the incumbent
  std::uint64_t work_in_this_order_ = 0;  // since the solver's order of decisions was reset
};

}  // namespace locis::detail
