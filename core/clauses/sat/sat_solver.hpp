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
#include <utility>

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

enum class SatAnswer { satisfiable, unsatisfiable, unknown };

/// After it has thrown Stopped, `recover` makes it usable again. After any other exception, it is
/// of no further use.
class SatSolver {
 public:
  static constexpr int kNoConflictLimit = -1;

  /// `literal_count` is the size of the formula to come. A large solver is freed in the Background
  /// of `stop`, if that has one.
  SatSolver(std::size_t literal_count, std::uint64_t seed, const Stop& stop);
  SatSolver(const SatSolver&) = delete;
  SatSolver& operator=(const SatSolver&) = delete;
  ~SatSolver();

  /// Waits for the end of a call that was left in the background. Throws Stopped.
  void recover(Stop& stop);

  Variable variable_count() const { return variable_count_; }
  /// Makes variables up to `count` exist, and makes room for `expected` in all. Throws Stopped.
  void declare_variables(Variable count, Stop& stop, Variable expected = 0);
  Literal new_variable() { return static_cast<Literal>(++variable_count_); }
  void add_clause(Clause clause);
  void add_clause(std::initializer_list<Literal> clause) { add_clause(Clause(clause)); }
  /// Spends the work of the clauses that were added, or else the next `solve` does. Throws Stopped.
  void charge(Stop& stop) { stop.check(std::exchange(unpaid_work_, 0)); }
  /// Throws Stopped.
  void add_clauses(const Lists<Literal>& clauses, Stop& stop);
  /// Keeps a variable from being eliminated, because later calls will name it.
  void freeze(Literal literal);

  /// `unknown` at the conflict limit, or when `stop` ends. What it has learnt stays.
  /// It may also throw Stopped. Its decisions make the `preferred` literals true.
  SatAnswer solve(Clause assumptions, Stop& stop, int conflict_limit = kNoConflictLimit,
                  Clause preferred = {});
  /// Directly after `satisfiable`: fills in as many variables as `model` has room for. The last
  /// entries of `model` are for the variables `last`, and all others for the variable of that
  /// number.
  void read_model(Valuation& model, std::span<const Variable> last = {});
  /// Directly after `unsatisfiable`: whether the refutation used this assumption.
  bool failed(Literal assumption);

 private:
  class Backend;
  /// Null for a small formula.
  std::shared_ptr<Background> background_of(const Stop& stop) const;

  std::uint64_t expected_literal_count_;
  std::uint64_t literal_count_ = 0;
  std::shared_ptr<Backend> backend_;
  std::shared_ptr<Background> freed_in_;
  Variable variable_count_ = 0;
  std::uint64_t unpaid_work_ = 0;
};

}  // namespace locis::detail
