// Gives the columns of a time their roles. None of these changes a role that is taken.
#pragma once

#include "reductions/io/recognise/column_search.hpp"

namespace locis::detail {

/// It may find nothing.
void times_from_header(ColumnSearch& search);
/// Once the ends are known.
void times_from_data(ColumnSearch& search);

/// Where the cells of `t` hold a start and an end, that column is the end too.
void find_span(const ColumnSearch& search);

/// Where `t` counts within a day, finds that day. Where it is a day, finds the time within it.
void join_day_and_time(ColumnSearch& search);

/// Asks about an unused column that looks like a part of the time, or like the end.
void ask_about_unused_times(const ColumnSearch& search);
/// For a time that the user named.
void warn_of_unused_day(const ColumnSearch& search);
/// Of a column of zones, and of one that says on which days a row with dates repeats.
void warn_of_zones_and_repeats(const ColumnSearch& search);

}  // namespace locis::detail
