// The local system of a variable in the reduction of MAX-SAT: the chosen edges are all occurrences
// of the variable, or all of its negation. Its oracle is exact, and takes linear time.
#pragma once

#include <vector>

#include "locis/local_system.hpp"

namespace locis::detail {

/// `positive` has an entry for each edge of the graph.
LocalSystemPtr polarity_system(std::vector<bool> positive);

}  // namespace locis::detail
