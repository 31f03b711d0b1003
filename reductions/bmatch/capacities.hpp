// The table of --capacities.
#pragma once

#include "locis/input.hpp"
#include "reductions/formats/graph_file.hpp"
#include "reductions/input/reading.hpp"

namespace locis::detail {

/// Sets the capacities of the vertices that it names.
void read_capacities(const Input& input, Reading& reading, GraphFile& graph);

}  // namespace locis::detail
