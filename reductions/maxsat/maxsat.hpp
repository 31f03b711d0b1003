// The front end for MAX-SAT: the instance that joins reading, reducing, lifting and verifying.
#pragma once

#include <memory>

#include "locis/front_ends.hpp"
#include "reductions/answer/instance.hpp"
#include "reductions/maxsat/reduce.hpp"

namespace locis::detail {

class MaxsatInstance final : public Instance {
 public:
  /// Throws InputError and Stopped.
  MaxsatInstance(const Input& input, const MaxsatSettings& settings, Reading& reading);

  const MaxsatProblem& clauses() const { return problem_; }
  const ReducedFormula& reduced() const { return reduced_; }

  std::string problem() const override { return "maxsat"; }
  /// Throws Error for an algorithm of the paper if there are hard clauses.
  Answer solve(const Options& options, Stop& stop) const override;

 private:
  MaxsatSettings settings_;
  MaxsatProblem problem_;
  ReducedFormula reduced_;
};

}  // namespace locis::detail
