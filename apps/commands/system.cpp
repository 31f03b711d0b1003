#include "reductions/system/system.hpp"

#include "apps/commands/commands.hpp"

namespace locis::detail {

Kind system_kind() {
  return {"system",
          "Any local system at each vertex, from a system file",
          "datasets/festival.json",
          {},
          read_system};
}

}  // namespace locis::detail
