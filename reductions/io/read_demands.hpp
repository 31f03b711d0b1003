// What the settings and their files ask of each vertex and pair of a graph.
#pragma once

#include <optional>
#include <string>

#include "locis/front_ends.hpp"
#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/graph_problem.hpp"

namespace locis::detail {

/// Fills in the capacities, and all that makes an assignment. `source` is the graph's own file.
void read_demands(const GraphSettings& settings, const LineReader& source, GraphFile& graph);

/// Nothing if all settings have their defaults.
std::optional<std::string> first_flag_of(const AssignmentSettings& settings);

}  // namespace locis::detail
