// Which columns of a table hold the ends of its edges, where the header does not say.
#pragma once

#include <string>
#include <vector>

#include "reductions/io/recognise/column_profile.hpp"

namespace locis::detail {

/// The `count` first of the candidates, but for those that are plainly no ends: dates, fractions,
/// row numbers, a yes or no, a constant, or the repeat of another. Fails where that is not plain.
/// With `needs_class`, one of the other candidates will be the class.
std::vector<std::size_t> choose_ends(const Table& table, const ColumnProfiles& profiles,
                                     const std::vector<std::size_t>& candidates, std::size_t count,
                                     bool needs_class = false);

/// An unused column that draws on the names of the two ends, or is called like them.
std::optional<std::size_t> find_third_end(const Table& table, const ColumnProfiles& profiles,
                                          std::size_t u, std::size_t v,
                                          const std::vector<std::size_t>& unused);

}  // namespace locis::detail
