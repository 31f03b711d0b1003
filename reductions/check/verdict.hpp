// Checks a claim against its input, with no solver.
#pragma once

#include <optional>
#include <string>

#include "reductions/bmatch/grid.hpp"
#include "reductions/check/claim.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// For MAX-SAT, a value is a cost. There and where the least weight is sought, a bound is a lower
/// one.
struct Verdict {
  /// Of the solution, which keeps all rules. Nothing if the claim is that there is none.
  std::optional<Amount> value;
  std::optional<Amount> confirmed_bound;
  /// What gives that bound.
  std::string confirmed_by;
  /// A bound that is stronger than what is confirmed.
  std::optional<Decimal> claimed_bound;
  /// The guarantee's ratio, if the confirmed bound implies it, and if it does not.
  std::optional<double> confirmed_ratio = {};
  std::optional<double> claimed_ratio = {};
  bool confirms_no_solution = false;

  bool is_optimal() const { return value && value == confirmed_bound; }
  bool confirms_everything() const {
    return confirms_no_solution || (value && !claimed_bound && !claimed_ratio);
  }
};

/// Throws Violation.
Verdict judge(const Instance& instance, const Claim& claim);
/// Nothing if the claim needs the grid's graph, or does not hold. It may then have come from a run
/// on that graph, in which weights are rounded to a coarser unit.
std::optional<Verdict> judge_as_dense(const GridProblem& problem, const Claim& claim);
/// With a proof in the VIPR format. Without a claim, the solution is the one in the proof. Also
/// throws InputError, and Error for MAX-SAT.
Verdict judge(const Instance& instance, const std::optional<Claim>& claim, const Input& proof,
              Reading& reading);

/// The bound that a certificate gives, in the system's units, by integer arithmetic. Throws
/// Violation if it does not fit the input.
Weight confirm(const SystemInstance& instance, const NamedCertificate& named);

}  // namespace locis::detail
