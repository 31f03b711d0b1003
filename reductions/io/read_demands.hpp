// What the settings and their files ask of each vertex and pair of a graph.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "locis/front_ends.hpp"
#include "reductions/io/tables/listed_edges.hpp"
#include "reductions/io/tables/open_input.hpp"
#include "reductions/model/graph_problem.hpp"
#include "reductions/model/timed_problem.hpp"

namespace locis::detail {

/// Fills in the capacities, and all that makes an assignment. `source` is the graph's own input.
void read_demands(const GraphSettings& settings, const Source& source, GraphProblem& graph);
void read_demands(const TimedSettings& settings, const Source& source, TimedProblem& network);

/// It is called before the rows are read.
using TableCheck = std::function<void(const Table&, const ListedColumns&)>;

/// Some edges of an input, from a Network or from a table. The table has the input's `end_headers`,
/// the header of the solution CSV, or none.
ListedEdges read_edge_list(OpenInput& input, const std::vector<std::string>& end_headers,
                           bool has_ids, bool has_times, const TableCheck& check = {});

/// Nothing if all settings have their defaults.
std::optional<std::string> first_flag_of(const AssignmentSettings& settings);

}  // namespace locis::detail
