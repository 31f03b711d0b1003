// Core-guided search: raises the lower bound until it meets the cost of an assignment.
//
// It is OLL (Morgado, Dodaro and Marques-Silva 2014) with the stratification, hardening, core
// minimisation and exhaustion of RC2 (Ignatiev, Morgado and Marques-Silva 2019). Cores are relaxed
// only when no further one is disjoint from them (Berg and Järvisalo 2017), which also gives
// assignments along the way. Minimisation and exhaustion have work limits.
#pragma once

#include <vector>

#include "core/clauses/bound/own_bound.hpp"
#include "core/clauses/sat/relaxed_formula.hpp"
#include "core/clauses/sat/totalizer.hpp"
#include "core/run/engine.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {

class CoreSearch final : public Engine {
 public:
  /// See RelaxedFormula. Throws Stopped.
  CoreSearch(const Wcnf& formula, FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop,
             LazyClauses lazy = nullptr);

  bool take_turn(std::uint64_t work, Stop& stop) override;
  std::optional<double> promise() const override { return paid_.promise(incumbent_.cutoff()); }

 private:
  /// A goal of the rewritten objective. The latest term of a sum names it.
  struct Term {
    Literal literal = 0;
    Cost weight = 0;
    std::uint32_t sum = kNone;
  };
  /// Counts the false goals of a core. Each one after the first costs `weight`.
  struct Sum {
    Totalizer totalizer;
    Cost weight = 0;
    /// The highest count that has a term.
    std::uint32_t reached = 1;
  };
  /// Indices of terms that cannot all hold.
  using Core = std::vector<std::uint32_t>;

  void merge_exclusive(std::span<const std::uint32_t> terms, Cost weight);
  void harden(Stop& stop);
  Core active_terms() const;
  bool lower_level();
  SatAnswer solve(const Core& terms, Stop& stop, int conflict_limit);
  void keep_failed(Core& terms);
  void minimise(Core& core, std::uint64_t work, Stop& stop);
  void pay(const Core& core);
  void raise(Cost weight);
  void extend(std::uint32_t sum, Stop& stop);

  FormulaIncumbent& incumbent_;
  RelaxedFormula relaxed_;
  std::vector<Term> terms_;
  std::vector<Sum> sums_;
  std::vector<std::uint32_t> waiting_sums_;  // their next term is due
  std::vector<Literal> assumptions_;
  OwnBound paid_;
  Cost level_ = kInfiniteCost;  // lighter terms are not assumed yet
  std::uint64_t search_work_ = 0;
};

}  // namespace locis::detail
