// Core-guided search: raises the lower bound until it meets the cost of an assignment.
//
// It is OLL (Morgado, Dodaro and Marques-Silva 2014) with the stratification, hardening, core
// minimisation and exhaustion of RC2 (Ignatiev, Morgado and Marques-Silva 2019). Cores are relaxed
// only when no further one is disjoint from them (Berg and Järvisalo 2017), which also gives
// assignments along the way. Minimisation and exhaustion have work limits.
#pragma once

#include <vector>

#include "core/clauses/bound/core_objective.hpp"
#include "core/clauses/bound/own_bound.hpp"
#include "core/clauses/sat/relaxed_formula.hpp"
#include "core/run/engine.hpp"

namespace locis::detail {

class CoreSearch final : public Engine {
 public:
  /// For a single search. Throws Stopped.
  CoreSearch(const Wcnf& formula, FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop,
             LazyClauses lazy = nullptr);

  /// For a series of searches, each of which starts with `begin`. Between them, the formula may
  /// gain variables and clauses, and its weights may change. The solver and the cores are kept.
  CoreSearch(const Wcnf& formula, std::uint64_t seed);
  /// The incumbent speaks of the assignments in which the assumptions hold. Throws Stopped. It may
  /// follow any search, also one that was stopped.
  void begin(Clause assumptions, FormulaIncumbent& incumbent, Stop& stop);
  /// Whether most of what the solver holds is counters that the present search has no use for.
  bool is_cluttered() const;
  /// Offers a model that differs little from the assignment, if it finds one within the work.
  void repair(const Valuation& assignment, std::uint64_t work, Stop& stop);

  bool take_turn(std::uint64_t work, Stop& stop) override;
  std::optional<double> promise() const override;

 private:
  using Core = CoreObjective::Core;

  void find_groups(Stop& stop);
  void drop_settled_terms(Stop& stop);
  Core active_terms() const;
  bool lower_level();
  SatAnswer solve(const Core& terms, Stop& stop, int conflict_limit);
  void keep_failed(Core& terms);
  void minimise(Core& core, std::uint64_t work, Stop& stop);
  void pay(const Core& core);
  void report_bound();
  void extend_sums(Stop& stop);

  const Wcnf& formula_;
  /// Only a single search may add clauses that hold just for assignments below the cutoff.
  bool is_single_;
  FormulaIncumbent* incumbent_ = nullptr;
  RelaxedFormula relaxed_;
  CoreObjective objective_;
  bool has_groups_ = false;
  std::vector<Literal> assumptions_;
  std::vector<Literal> conditions_;  // the assumptions that the latest refutation used
  std::vector<Literal> assumed_;     // in the latest call, with the terms
  OwnBound paid_;
  Cost level_ = kInfiniteCost;  // lighter terms are not assumed yet
  std::uint64_t search_work_ = 0;
};

}  // namespace locis::detail
