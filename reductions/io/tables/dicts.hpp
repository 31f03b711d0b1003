// NetworkX ends each line of an edge list with the edge's attributes, as Python prints a dict.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace locis::detail {

struct RowWithDict {
  /// What stands before the dict, without the delimiter.
  std::string_view ends;
  /// Strings are without their quotes.
  std::vector<std::pair<std::string_view, std::string_view>> items;
};

/// Nothing unless the line ends with a dict.
std::optional<RowWithDict> split_off_dict(std::string_view line);

}  // namespace locis::detail
