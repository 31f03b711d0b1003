// locis_manual PAGE COMPLETION writes the two files.
#include <exception>

#include "apps/cli/console.hpp"
#include "apps/commands/commands.hpp"
#include "apps/manual/manual.hpp"

int main(int argc, char** argv) {
  using namespace locis::detail;
  try {
    if (argc != 3) throw locis::Error("name the manual page and the completion file");
    OutputFile(argv[1], {}).write([](TextWriter& out) { write_manual_page(program(), out); });
    OutputFile(argv[2], {}).write([](TextWriter& out) { write_bash_completion(program(), out); });
    return kExitAnswer;
  } catch (const std::exception& error) {
    tell(error.what());
    return kExitBadInput;
  }
}
