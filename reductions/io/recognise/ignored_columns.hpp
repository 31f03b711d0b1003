// A column that has no role may still decide which rows count. These checks know such a column by
// its values, and warn of it by name.
#pragma once

#include <vector>

#include "reductions/io/recognise/column_profile.hpp"

namespace locis::detail {

/// For a table of edges with the ends `u` and `v`. A column that --where tests is not ignored.
void warn_of_ignored_columns(const Table& table, const ColumnProfiles& profiles, std::size_t u,
                             std::size_t v, const std::vector<std::size_t>& ignored);

/// For a table that goes with the input, to which --where does not apply.
void warn_of_barring_columns(const Table& table, const ColumnProfiles& profiles,
                             const std::vector<std::size_t>& ignored);

}  // namespace locis::detail
