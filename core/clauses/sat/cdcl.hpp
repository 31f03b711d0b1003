// A small conflict-driven SAT solver (Marques-Silva and Sakallah 1999; Eén and Sörensson 2003), for
// very many short calls.
//
// CaDiCaL is the stronger solver, but each of its calls begins from nothing and costs the whole
// formula. Here assumptions stay propagated between calls, one that fails costs only its own
// reasons, and a limit on the cost needs no encoding.
#pragma once

#include <vector>

#include "core/clauses/sat/decision_queue.hpp"
#include "core/clauses/sat/sat_solver.hpp"
#include "core/clauses/sat/trail.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {

/// All members that take a Stop may throw Stopped, after which it is of no further use.
class Cdcl {
 public:
  /// No clause may repeat a variable, and no soft one is empty or has the weight 0.
  Cdcl(const Wcnf& formula, const ShortClauses& short_clauses, Stop& stop);

  /// Parallel to the formula's soft clauses.
  const std::vector<Goal>& goals() const { return trail_.goals(); }
  /// Whether the hard clauses are known to have no model.
  bool is_refuted() const { return is_refuted_; }

  /// A literal to assume, under which an assignment may cost no more than the least `most` so far.
  /// Only while nothing is assumed.
  Literal limit_cost(Cost most);
  /// Decisions on this variable make the literal true.
  void prefer(Literal literal) { preferred_[variable_of(literal)] = slot_of(literal); }
  /// If true, a variable that loses its value prefers it from then on.
  bool saves_phases = false;
  /// Decisions take the lowest variable first again, as they did before the first conflict.
  void reset_decision_order(Stop& stop);

  /// Adds an assumption and propagates it. If that fails, it is left out, and `core` tells why.
  bool assume(Literal literal, Stop& stop);
  std::size_t assumption_count() const { return assumed_at_.size(); }
  /// Keeps the first so many assumptions.
  void retract_to(std::size_t count, Stop& stop);

  /// `unknown` at the conflict limit. After `unsatisfiable`, the latest assumption in `core` and
  /// all after it are retracted.
  SatAnswer solve(std::uint64_t most_conflicts, Stop& stop);
  /// After `satisfiable`: on the formula's own variables.
  const Valuation& model() const { return model_; }

  /// After a failure, and before any other call: assumptions that cannot all hold. It is empty if
  /// the formula is refuted.
  const std::vector<Literal>& core() const { return core_; }
  /// Without it, a failed `assume` gives no core, and costs only its propagation.
  bool keeps_cores = true;

 private:
  /// All assumptions share one level, and the levels above it have one decision each.
  static constexpr std::uint32_t kAssumed = 1;

  void undo_to(std::size_t size, Stop& stop);
  void backtrack(std::uint32_t level, Stop& stop);
  void propagate_facts(Stop& stop);
  void find_core(std::span<const Slot> broken, Stop& stop);
  std::uint32_t highest_level(std::span<const Slot> literals) const;
  void analyse(Trail::Reason broken, Stop& stop);
  bool is_redundant(Slot slot, unsigned depth);
  void learn(Stop& stop);
  bool decide();

  Trail trail_;
  DecisionQueue queue_;
  std::vector<Slot> preferred_;
  std::vector<std::uint32_t> assumed_at_;  // the size of the trail before each assumption
  std::vector<std::uint32_t> decided_at_;
  std::size_t facts_end_ = 0;
  std::vector<Slot> new_facts_;  // learnt under assumptions, and so not yet among the facts
  bool is_refuted_ = false;
  std::size_t most_learnt_;

  Valuation model_;
  std::vector<Literal> core_;
  Marks seen_;
  Marks needed_;
  std::vector<Slot> visited_;
  std::vector<Slot> learnt_;
};

}  // namespace locis::detail
