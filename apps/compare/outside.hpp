// Runs an outside solver on an export of the instance, and checks what it says.
#pragma once

#include <string>

#include "apps/compare/process.hpp"
#include "apps/compare/trial.hpp"
#include "reductions/model/instance.hpp"

namespace locis::detail {

/// clasp, toulbar2, z3 or cbc.
bool is_known_solver(const std::string& name);

/// Fills in the trial. Its solver is a known name, or the command line of one that speaks the
/// MaxSAT Evaluation's protocol. There, {} stands for the file, which otherwise comes last, {2022}
/// for it in the newer dialect, and {seconds} for the time limit. Throws Error if the temporary
/// files cannot be written.
void run_outside(const Instance& instance, const Options& options, Trial& trial);

}  // namespace locis::detail
