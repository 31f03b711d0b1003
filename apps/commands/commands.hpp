// Every front end and command. A new one is a file in this folder, a line here and one in
// commands.cpp.
#pragma once

#include <vector>

#include "apps/cli/solving.hpp"

namespace locis::detail {

Kind timed_kind();
Kind maxsat_kind();
Kind bmatch_kind();
Kind matchoid_kind();
Kind system_kind();

Command verify_command();
Command export_command();
Command generate_command();
Command compare_command();

/// Each call gives front ends with settings of their own.
std::vector<Kind> kinds();

/// The program, with all commands below it.
Command program();

}  // namespace locis::detail
