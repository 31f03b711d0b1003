// Works out from the start of a table how it was saved: delimiter, title, header, first row.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/io/tables/fields.hpp"
#include "reductions/io/tables/open_input.hpp"

namespace locis::detail {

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

/// It consumes no row, and notes the titles that the table's reader will skip.
Layout find_layout(OpenInput& input, const TableHints& hints);

inline std::unique_ptr<Table> open_table(OpenInput& input, const TableHints& hints) {
  return input.table(find_layout(input, hints));
}

}  // namespace locis::detail
