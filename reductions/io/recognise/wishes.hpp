// Whether a table of wishes has times of its own.
#pragma once

#include <optional>
#include <string>

#include "locis/front_ends.hpp"
#include "reductions/io/tables/open_input.hpp"

namespace locis::detail {

struct WishesOutline {
  bool has_times = false;
  /// The column that suggests times, for a message. It is empty if the settings say so.
  std::string time_column;
  /// The table has nothing but its two ends.
  bool has_only_ends = false;
  /// From 1. It is set if the header calls a column a weight, and --columns does not.
  std::optional<std::size_t> weight_column;
  bool names_weight = false;
};

/// It consumes nothing.
WishesOutline outline_wishes(OpenInput& input, const ScheduleSettings& settings);

}  // namespace locis::detail
