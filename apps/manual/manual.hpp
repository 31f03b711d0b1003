// The manual page and the shell completion, made at build time from the commands' own flags.
#pragma once

#include "apps/cli/command.hpp"
#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

void write_manual_page(const Command& program, TextWriter& out);
void write_bash_completion(const Command& program, TextWriter& out);

}  // namespace locis::detail
