// Turns exact times into integer labels. An interval stays two numbers, however long it is.
#pragma once

#include <optional>

#include "locis/front_ends.hpp"
#include "reductions/model/timed_problem.hpp"
#include "reductions/model/times/row_times.hpp"
#include "reductions/model/values/source.hpp"

namespace locis::detail {

/// Sets the network's starts, ends and scale, and notes the first and the last time. With a
/// resolution R, time t has the label floor(t / R). Without one, labels keep the order of the
/// times, and integers stay as they are. A row that is dropped gets no label, and is counted in a
/// warning.
void assign_labels(RowTimes times, const std::optional<Decimal>& resolution,
                   std::optional<Instants> instants, TimedProblem& network, const Source& source);

}  // namespace locis::detail
