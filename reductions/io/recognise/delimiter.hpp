// Chooses a table's delimiter from its first lines, whatever the file's extension says.
#pragma once

#include <span>
#include <string_view>

#include "reductions/io/tables/fields.hpp"

namespace locis::detail {

/// Only so many fields of a line are looked at to find the layout.
inline constexpr std::size_t kMostSampledFields = 4096;

/// `lines` holds no comments and no blank lines.
char find_delimiter(std::span<const std::string_view> lines, std::size_t fewest_columns);

/// Whether blanks also stand within the dates of a table that blanks delimit.
bool has_dates_with_blanks(std::span<const std::string_view> lines, std::size_t fewest_columns);

}  // namespace locis::detail
