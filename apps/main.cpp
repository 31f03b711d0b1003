#include <new>
#include <string>

#include "apps/cli/console.hpp"
#include "apps/commands/commands.hpp"

int main(int argc, char** argv) {
  using namespace locis::detail;
  survive_failed_writes();
  try {
    return parse_and_run(program(), argc, argv);
  } catch (const locis::Error& error) {
    tell(error.what());
    return kExitBadInput;
  } catch (const std::bad_alloc&) {
    tell("out of memory");
    return kExitBadInput;
  } catch (const std::exception& error) {
    tell(std::string("internal error: ") + error.what());
    return kExitInternalError;
  }
}
