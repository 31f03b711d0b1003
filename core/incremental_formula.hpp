// The driver for a series of calls on a formula that grows, and whose weights change.
//
// It keeps a core-guided search with its SAT solver and cores, and the last call's assignment and
// bound. The kept search begins each call alone. If it does not settle the call soon, the engines
// of a single call join it, and they begin from nothing but the best assignment.
#pragma once

#include <memory>

#include "core/solve_formula.hpp"

namespace locis::detail {

class CoreSearch;
class FormulaCall;

class IncrementalFormula {
 public:
  explicit IncrementalFormula(Wcnf start = {});
  IncrementalFormula(const IncrementalFormula&) = delete;
  IncrementalFormula& operator=(const IncrementalFormula&) = delete;
  ~IncrementalFormula();

  /// Between calls, the caller may add variables and clauses, and change weights, also to 0. No
  /// clause may repeat a variable, and no soft one may be empty.
  Wcnf& formula() { return formula_; }

  /// The least cost among the assignments in which the assumptions hold. The algorithm is
  /// `automatic` or `exact`. The formula stays usable however the call ends, also by an exception.
  FormulaResult solve(Clause assumptions, const Options& options, Stop& stop);

  /// Goes on from the result of another search on the formula as it is now, under these
  /// assumptions.
  void remember(const FormulaResult& result, Clause assumptions);

 private:
  Cost inherited_bound(Clause assumptions) const;
  bool fits_last_assignment(Clause assumptions);
  void search(Clause assumptions, Algorithm algorithm, FormulaCall& call, Stop& stop);
  void begin_kept_search(Clause assumptions, FormulaCall& call, Stop& stop);
  void give_head_start(Clause assumptions, FormulaIncumbent& incumbent, Stop& stop);
  Wcnf snapshot(Clause assumptions, Stop& stop) const;

  Wcnf formula_;
  std::unique_ptr<CoreSearch> cores_;

  /// The latest that any call found. It satisfies the hard clauses before `checked_clauses_`.
  Valuation last_assignment_;
  std::uint32_t checked_clauses_ = 0;
  /// The last call's bound, with the assumptions and weights for which it holds.
  Cost last_bound_ = 0;
  std::vector<Literal> last_assumptions_;
  std::vector<Cost> last_weights_;
  /// After a call that proved nothing, the kept search is unlikely to settle the next one alone.
  bool was_settled_ = true;
};

}  // namespace locis::detail
