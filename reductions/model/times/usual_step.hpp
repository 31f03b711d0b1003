#pragma once

#include <optional>

#include "reductions/model/times/row_times.hpp"

namespace locis::detail {

/// The most common difference between neighbours among the distinct starts, and the least of those
/// that are equally common. It looks at the first million rows. Nothing if all start at one time.
std::optional<Decimal> usual_step(const RowTimes& times, Stop& stop);

}  // namespace locis::detail
