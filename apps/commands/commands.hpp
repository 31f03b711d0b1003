// Every command. A new one is a file in this folder, a line here and one in commands.cpp.
#pragma once

#include <vector>

#include "apps/cli/solving.hpp"

namespace locis::detail {

/// The one solving command that has an output of its own.
Command maxsat_command(const FrontEnd& maxsat);
Command inspect_command();
Command verify_command();
Command export_command();
Command generate_command();
Command compare_command();

/// The program, with all commands below it.
Command program();

}  // namespace locis::detail
