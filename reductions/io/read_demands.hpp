// What the settings and their files ask of each vertex of a network, and lists of its edges.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "locis/front_ends.hpp"
#include "reductions/io/tables/listed_edges.hpp"
#include "reductions/io/tables/open_input.hpp"
#include "reductions/model/graph_problem.hpp"
#include "reductions/model/schedule_problem.hpp"

namespace locis::detail {

/// For each vertex, or empty if all are 0.
using Minimums = std::vector<std::uint32_t>;

/// These fill in the capacities, and for a schedule also the most meetings of each person.
Minimums read_loads(const GraphSettings& settings, const Source& source, GraphProblem& graph);
Minimums read_loads(const TimedSettings& settings, const Source& source, TimedProblem& network);
Minimums read_loads(const ScheduleSettings& settings, const Source& source,
                    ScheduleProblem& schedule);

/// It is called before the rows are read.
using TableCheck = std::function<void(const Table&, const ListedColumns&)>;

/// Some edges of an input, from a Network or from a table. The table has the input's own header,
/// the header of the solution CSV, or none.
ListedEdges read_edge_list(OpenInput& input, const EdgeNaming& naming,
                           const TableCheck& check = {});

}  // namespace locis::detail
