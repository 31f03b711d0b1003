// Looks for what refutes a guarantee. One that passes is still only a claim, since its alpha was
// measured in a run that the verifier did not see. Both calls throw Violation.
#pragma once

#include "reductions/maxsat/maxsat.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// For a solution that has passed its check, and weighs `value`.
void check_guarantee(const SystemInstance& instance, const Guarantee& guarantee,
                     const Solution& solution, Weight value);
/// `value` is the satisfied weight.
void check_guarantee(const FormulaInstance& instance, const Guarantee& guarantee, Cost value);

/// Whether `optimum` is at most the ratio times the value, up to the rounding of a double.
bool is_within_ratio(std::uint64_t optimum, std::uint64_t value, double ratio);

}  // namespace locis::detail
