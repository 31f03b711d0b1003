// What a MaxsatSolver holds: the problem as the caller stated it, and its reduction.
//
// A change touches only the stated problem. The reduction catches up at the start of each call,
// and every answer is checked against the stated problem.
#pragma once

#include <atomic>
#include <memory>
#include <vector>

#include "locis/problem.hpp"
#include "reductions/maxsat/growing_reduction.hpp"

namespace locis::detail {

/// Its calls are those of MaxsatSolver.
class GrowingFormula {
 public:
  explicit GrowingFormula(const Formula& formula);

  void add_hard(const std::vector<int>& literals);
  std::uint64_t add_soft(const std::vector<int>& literals, Number weight);
  void set_weight(std::uint64_t handle, Number weight);
  void add_at_most(const std::vector<int>& literals, std::uint64_t count);
  Answer solve(const std::vector<int>& assumptions, const Options& options);

  /// During a call of `solve`, its costs count in 10^-places.
  int weight_places() const { return weights_.weight_places; }

 private:
  class Exclusive;

  std::size_t soft_place(std::uint64_t clause) const;
  void scale_weights();
  FormulaResult search(Clause assumptions, const Options& options, Stop& stop);
  void check(const Assignment& assignment, Clause assumptions) const;

  std::atomic<bool> is_busy_ = false;

  /// Its own weights only tell the hard clauses from the soft ones.
  Formula clauses_;
  std::vector<AtMost> constraints_;
  /// These two are parallel: the places of the soft clauses in `clauses_`, and their weights.
  std::vector<std::uint32_t> soft_clauses_;
  std::vector<Decimal> stated_weights_;

  /// The stated weights in a common unit, with no clauses, and the note if they had to be rounded.
  FormulaData weights_;
  bool has_rounded_weights_ = false;
  bool are_weights_scaled_ = false;
  std::unique_ptr<GrowingReduction> reduction_;
};

}  // namespace locis::detail
