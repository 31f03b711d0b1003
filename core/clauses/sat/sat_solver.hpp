// CaDiCaL (Biere, Fazekas, Fleury and Heisinger 2020), made silent and tied to a Stop.
//
// CaDiCaL does not tell how much it propagates, so its work is estimated from its decisions and
// conflicts and from the formula's size. The estimate is the same on every run.
//
// On a large formula some of its steps take most of a second and cannot be interrupted. So there
// it works in the run's Background while the caller waits, and is left there if the deadline
// passes.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

enum class SatAnswer { satisfiable, unsatisfiable, unknown };

/// After any exception, it is of no further use.
class SatSolver {
 public:
  static constexpr int kNoConflictLimit = -1;

  /// `literal_count` is the size of the formula to come.
  SatSolver(std::size_t literal_count, std::uint64_t seed, const Stop& stop);
  SatSolver(const SatSolver&) = delete;
  SatSolver& operator=(const SatSolver&) = delete;
  ~SatSolver();

  /// Makes variables up to `count` exist. Throws Stopped.
  void declare_variables(Variable count, Stop& stop);
  Literal new_variable() { return static_cast<Literal>(++variable_count_); }
  void add_clause(Clause clause);
  void add_clause(std::initializer_list<Literal> clause) { add_clause(Clause(clause)); }
  /// Throws Stopped.
  void add_clauses(const Lists<Literal>& clauses, Stop& stop);
  /// Keeps a variable from being eliminated, because later calls will name it.
  void freeze(Literal literal);

  /// `unknown` at the conflict limit, or when `stop` ends. What it has learnt stays.
  /// It may also throw Stopped.
  SatAnswer solve(Clause assumptions, Stop& stop, int conflict_limit = kNoConflictLimit);
  /// Directly after `satisfiable`: fills in as many variables as `model` has room for.
  void read_model(Valuation& model);
  /// Directly after `unsatisfiable`: whether the refutation used this assumption.
  bool failed(Literal assumption);

 private:
  class Backend;
  std::shared_ptr<Backend> backend_;
  std::shared_ptr<Background> background_;  // null for a small formula
  Variable variable_count_ = 0;
  std::uint64_t literal_count_ = 0;
  std::uint64_t unpaid_work_ = 0;
};

}  // namespace locis::detail
