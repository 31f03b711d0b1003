// The rules of VIPR, for variables that are all integers: sums, rounding and case splits. It knows
// nothing of graphs.
#pragma once

#include <deque>
#include <vector>

#include "core/support/index_sets.hpp"
#include "reductions/check/vipr/vipr_reader.hpp"

namespace locis::detail {

/// Each member throws Violation for what does not hold, and InputError.
class ViprSteps {
 public:
  ViprSteps(ViprReader& reader, std::size_t variable_count, const LinearForm& objective);

  /// The caller answers for it.
  void add_premise(LinearConstraint constraint);
  void check_next_step();
  /// The last constraint rests on no assumption, and implies this one.
  void check_conclusion(const LinearConstraint& wanted) const;

 private:
  using Indices = std::vector<std::uint32_t>;
  struct Line {
    LinearConstraint constraint;
    /// In ascending order.
    Indices assumptions = {};
    /// The file's promise that no later line refers to it.
    std::uint32_t last_use = kNone;
  };

  const Line& used(std::uint32_t index) const;
  LinearConstraint read_sum(int sense, Indices& assumptions);
  void read_cases(Line& line);

  ViprReader& reader_;
  const LinearForm& objective_;
  std::deque<Line> lines_;
  std::vector<BigInteger> totals_;  // of each variable; 0 between steps
  IndexSet touched_;
};

}  // namespace locis::detail
