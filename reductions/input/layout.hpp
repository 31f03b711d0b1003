// Works out from the start of a table how it was saved: delimiter, title, header, first row.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "reductions/input/fields.hpp"

namespace locis::detail {

/// What the reader of a table knows beforehand.
struct TableHints {
  /// No row of data has fewer fields.
  std::size_t fewest_columns = 2;
  /// Names that mark a row as the header, beside those of header_words.hpp.
  std::vector<std::string> header_names;
};

struct Layout {
  char delimiter = kBlanks;
  bool joins_dates = false;
  /// The number of fields in most rows.
  std::size_t width = 0;
  /// Empty if there is none.
  std::vector<std::string> header;
  /// The lines above this one, counted from 1, hold no data.
  std::uint64_t first_line = 1;
  /// The lines above the table that are neither header nor comment.
  std::vector<std::string> titles;
};

inline bool is_comment(std::string_view trimmed_line) {
  return trimmed_line.starts_with('#') || trimmed_line.starts_with('%');
}

/// Whether a field is a number, a date or a time of day.
bool is_value(std::string_view field);

/// `start` holds whole lines.
Layout find_layout(std::string_view start, const TableHints& hints);

}  // namespace locis::detail
