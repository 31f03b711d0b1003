// The objective as OLL rewrites it: a constant that every assignment pays, and weighted terms.
//
// Each rewriting step rests on a fact about the hard clauses, such as a core. The facts do not
// depend on the weights, and stay true when clauses are added. So the steps are recorded, and a
// later search repeats them with its own weights and no SAT call (Niskanen, Berg and Järvisalo,
// "Incremental Maximum Satisfiability", 2022).
#pragma once

#include <vector>

#include "core/clauses/sat/totalizer.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {

/// All literals here are those of the SAT solver.
class CoreObjective {
 public:
  /// An assignment pays `weight` unless `literal` is true.
  struct Term {
    Literal literal = 0;
    Cost weight = 0;
    /// The latest term of a sum names that sum.
    std::uint32_t sum = kNone;
  };
  /// Indices of terms that cannot all hold.
  using Core = std::vector<std::uint32_t>;

  /// Records that at most one of the goals holds, and that `any` implies that one does. It counts
  /// from the next `restart` on.
  void add_exclusive_group(std::vector<Literal> goals, Literal any);

  /// Begins with the goals and their weights, and repeats each recorded step whose conditions are
  /// among the assumptions. Throws Stopped.
  void restart(Clause goals, std::span<const Cost> weights, Clause assumptions,
               const SatSolver& solver, Stop& stop);
  /// The literals of the steps that the last `restart` could use, and of those that it could not.
  std::size_t used_literals() const { return used_literals_; }
  std::size_t idle_literals() const { return idle_literals_; }

  Cost paid() const { return paid_; }
  std::vector<Term>& terms() { return terms_; }
  const std::vector<Term>& terms() const { return terms_; }

  /// Moves the weight of the core's lightest term into the constant. The core is not empty, and
  /// holds wherever the `conditions` are true.
  void pay(const Core& core, std::vector<Literal> conditions);

  /// Whether an assignment that satisfies all terms may still cost more than the constant.
  bool has_waiting_sum() const { return !waiting_sums_.empty(); }
  /// Appends the next term of a waiting sum. Throws Stopped.
  void extend_waiting_sum(SatSolver& solver, Stop& stop);

 private:
  /// Counts the false terms of a core. Each one after the first costs `weight`.
  struct Sum {
    Totalizer totalizer;
    Cost weight = 0;
    /// Literals that imply that fewer than 2, 3, ... of the terms are false.
    std::vector<Literal> fewer = {};

    bool is_complete() const { return fewer.size() + 1 == totalizer.size(); }
  };
  struct Step {
    std::vector<Literal> terms;
    std::vector<Literal> conditions;
    /// A core of several terms has a sum, and an exclusive group has the literal `any`.
    std::uint32_t sum = kNone;
    Literal any = 0;
  };

  /// `core` has the step's terms. False if one of them has no weight left.
  bool apply(const Step& step, const Core& core);
  void add_term_of_sum(std::uint32_t index, std::size_t place);

  std::vector<Step> steps_;
  std::vector<Sum> sums_;
  std::vector<Term> terms_;
  std::vector<std::uint32_t> waiting_sums_;  // their next term is due
  Cost paid_ = 0;
  std::size_t used_literals_ = 0;
  std::size_t idle_literals_ = 0;
};

}  // namespace locis::detail
