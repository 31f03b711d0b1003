// Finds the columns of a table of contacts or intervals: from --columns, then from the header, and
// then from the first rows. Where the evidence is split, it asks for --columns.
#pragma once

#include "reductions/io/recognise/column_search.hpp"

namespace locis::detail {

/// The result has u and v, and a time.
TimedColumns recognise_columns(const Table& table, const ColumnProfiles& profiles,
                               const ColumnChoice& choice);

}  // namespace locis::detail
