// Turns exact times into integer labels. An interval stays two numbers, however long it is.
#pragma once

#include <optional>

#include "reductions/timed/network.hpp"
#include "reductions/timed/times.hpp"

namespace locis::detail {

/// Sets the network's starts and ends. With a resolution R, time t has the label floor(t / R).
/// Without one, labels keep the order of the times, and integers stay as they are. A row that ends
/// at or before its start gets no label, and is counted in a warning.
void assign_labels(RowTimes times, const std::optional<Decimal>& resolution,
                   TemporalNetwork& network, const LineReader& source);

}  // namespace locis::detail
