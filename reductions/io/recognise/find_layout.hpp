// Works out from the start of a table how it was saved: delimiter, title, header, first row.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/io/tables/fields.hpp"

namespace locis::detail {

using Fields = std::vector<std::string>;

/// What the reader of a table knows beforehand.
struct TableHints {
  /// No row of data has fewer fields.
  std::size_t fewest_columns = 2;
  /// Names that mark a row as the header, beside those of header_words.hpp.
  std::vector<std::string> header_names = {};
  /// As --header gives it.
  std::optional<bool> has_header = {};
  /// Every line but a comment is a row.
  bool takes_all_rows = false;
};

struct Layout {
  char delimiter = kBlanks;
  bool joins_dates = false;
  /// Each row ends with a dict, whose keys are the columns after the two ends.
  bool has_dicts = false;
  /// The number of fields in most rows.
  std::size_t width = 0;
  /// Empty if there is none.
  Fields header;
  /// The lines above this one, counted from 1, hold no data.
  std::uint64_t first_line = 1;
  /// The lines above the table that are neither header nor comment.
  std::vector<std::string> titles;
  /// Nothing but their words tells the titles from rows.
  bool titles_may_be_rows = false;
  /// The numbers of a short last title, which may count the vertices and the rows.
  std::vector<std::uint64_t> counts;
  /// Without its mark.
  std::string first_comment;
};

inline bool is_comment(std::string_view trimmed_line) {
  return trimmed_line.starts_with('#') || trimmed_line.starts_with('%');
}

/// Whole lines from the start of what is still to be read, past any long run of comments.
std::string_view start_of(LineReader& lines);

/// It consumes nothing.
Layout find_layout(LineReader& lines, const TableHints& hints);

}  // namespace locis::detail
