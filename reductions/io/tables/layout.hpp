// How a table was saved: its delimiter, its header, and where its rows begin.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "reductions/io/tables/fields.hpp"

namespace locis::detail {

using Fields = std::vector<std::string>;
using FieldRows = std::span<const Fields>;

/// One --where.
struct RowCondition {
  std::size_t column = 0;
  std::string value;
  bool is_equal = true;
};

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
  /// The header is a row of its own, and does not come from a comment or from keys.
  bool has_header_row = false;
  /// The lines above this one, counted from 1, hold no data.
  std::uint64_t first_line = 1;
  /// The lines above the table that are neither header nor comment.
  std::vector<std::string> titles = {};
  /// The numbers of a short last title, which may count the vertices and the rows.
  std::vector<std::uint64_t> counts = {};
  /// Without its mark.
  std::string first_comment = {};
  /// A line such as "#12,#15" is a row, and only a mark that no name follows makes a comment.
  bool has_marked_names = false;
  bool is_sheet = false;
  /// Only the rows that meet these are read. The samples of a table have all rows.
  std::vector<RowCondition> conditions = {};

  bool has_condition_on(std::size_t column) const {
    return std::ranges::count(conditions, column, &RowCondition::column) > 0;
  }
};

inline bool is_comment(std::string_view trimmed_line) {
  return trimmed_line.starts_with('#') || trimmed_line.starts_with('%');
}

/// As in "#tag", but not in "# a remark" or "%%".
inline bool starts_with_marked_name(std::string_view trimmed_line) {
  return is_comment(trimmed_line) && trimmed_line.size() > 1 && trimmed_line[1] != ' ' &&
         trimmed_line[1] != '\t' && !is_comment(trimmed_line.substr(1));
}

/// A line that is drawn below a header, as in Markdown: "|---|---|". A fence of ``` is one too.
inline bool is_rule(std::string_view trimmed_line) {
  if (trimmed_line.starts_with("```")) return true;
  return trimmed_line.find_first_not_of("-=+|:,; \t") == std::string_view::npos &&
         (trimmed_line.find("---") != std::string_view::npos ||
          trimmed_line.find("===") != std::string_view::npos || trimmed_line.starts_with("|-") ||
          trimmed_line.starts_with("|:") || trimmed_line.starts_with("| :-"));
}

inline bool holds_no_row(std::string_view trimmed_line, const Layout& layout) {
  if (!is_comment(trimmed_line)) return is_rule(trimmed_line);
  return !layout.has_marked_names || !starts_with_marked_name(trimmed_line);
}

}  // namespace locis::detail
