// From an input to a network: recognise it, read it, and then weigh the doubts that only the whole
// input can settle. A Network in memory passes through with its remarks.
#pragma once

#include <variant>

#include "locis/front_ends.hpp"
#include "reductions/io/tables/open_input.hpp"
#include "reductions/model/grid.hpp"
#include "reductions/model/timed_problem.hpp"

namespace locis::detail {

/// A matrix stays a grid, since it may be solved as one.
std::variant<NetworkData, Grid> read_graph_or_grid(OpenInput& input, const GraphSettings& settings,
                                                   bool with_classes);
NetworkData read_graph(OpenInput& input, const GraphSettings& settings, bool with_classes);
/// With `is_for_these_settings`, dates may be left with two readings if the settings make both
/// give the same answer.
NetworkData read_temporal_network(OpenInput& input, const TimedSettings& settings,
                                  bool is_for_these_settings);

/// The same with its times as labels, and with no capacities yet.
TimedProblem read_timed_rows(OpenInput& input, const TimedSettings& settings, bool is_schedule);

}  // namespace locis::detail
