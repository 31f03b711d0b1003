// What the values of a table with no telling header show about the order of its columns.
#pragma once

#include <optional>

#include "reductions/io/recognise/column_profile.hpp"

namespace locis::detail {

/// Whether the columns go "t u v" and not "u v t", from `first` on. Nothing if that is unclear.
std::optional<bool> time_comes_first(const ColumnProfiles& columns, std::size_t first);

/// The rows in which the one value is below the other.
std::size_t rows_in_order(const ColumnProfile& earlier, const ColumnProfile& later);

/// Whether nearly every row could be an interval from `start` to `end`.
bool could_be_intervals(const ColumnProfile& start, const ColumnProfile& end);

}  // namespace locis::detail
