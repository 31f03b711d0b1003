// How a table was saved: its delimiter, its header, and where its rows begin.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "reductions/io/tables/fields.hpp"

namespace locis::detail {

using Fields = std::vector<std::string>;

struct Layout {
  char delimiter = kBlanks;
  bool joins_dates = false;
  /// Each row ends with a dict, whose keys are the columns after the two ends.
  bool has_dicts = false;
  /// The number of fields in most rows.
  std::size_t width = 0;
  /// Rows may be longer than that without a warning.
  bool may_be_ragged = false;
  /// The first column after an unnamed index and empty columns.
  std::size_t first_column = 0;
  /// Empty if there is none.
  Fields header = {};
  /// The lines above this one, counted from 1, hold no data.
  std::uint64_t first_line = 1;
  /// The lines above the table that are neither header nor comment.
  std::vector<std::string> titles = {};
  /// The numbers of a short last title, which may count the vertices and the rows.
  std::vector<std::uint64_t> counts = {};
  /// Without its mark.
  std::string first_comment = {};
};

inline bool is_comment(std::string_view trimmed_line) {
  return trimmed_line.starts_with('#') || trimmed_line.starts_with('%');
}

}  // namespace locis::detail
