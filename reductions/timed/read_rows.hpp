// The two formats of a temporal network. Each gives its rows with their exact times.
#pragma once

#include "reductions/model/timed_problem.hpp"
#include "reductions/model/times/row_times.hpp"
#include "reductions/model/times/time_units.hpp"

namespace locis::detail {

struct TimedRows {
  RowTimes times;
  TimeUnits units;
  /// Empty unless weights count.
  DecimalColumn weights;
};

/// These two add the names and the pairs to `network`.
TimedRows read_timed_table(LineReader& lines, const TimedSettings& settings,
                           const std::optional<Span>& resolution, TemporalNetwork& network);
TimedRows read_timed_gexf(LineReader& lines, const TimedSettings& settings,
                          const std::optional<Span>& resolution, TemporalNetwork& network);

}  // namespace locis::detail
