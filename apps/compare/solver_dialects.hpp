// The output of the known solvers that do not speak the MaxSAT Evaluation's protocol. Each reader
// gives the status and the values of the first `variables` variables.
#pragma once

#include "reductions/check/claim.hpp"

namespace locis::detail {

Claim read_toulbar2_output(LineReader& lines, std::uint64_t variables);
Claim read_z3_output(LineReader& lines, std::uint64_t variables);
/// The file that its command "solution" writes.
Claim read_cbc_solution(LineReader& lines, std::uint64_t variables);

}  // namespace locis::detail
