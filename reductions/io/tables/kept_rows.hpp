// The rows of a table as they were written, for --rows.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "locis/front_ends.hpp"
#include "reductions/io/tables/table.hpp"

namespace locis::detail {

struct KeptRows {
  struct Place {
    /// Of its last line, from 1.
    std::uint64_t line;
    std::size_t begin;
    std::size_t size;
  };

  static std::optional<KeptRows> if_wanted(const TableReader& table,
                                           const TableSettings& settings) {
    const RowsKept kept = settings.keep_rows ? RowsKept::text : table.lines().reading().rows_kept;
    if (kept == RowsKept::none) return std::nullopt;
    return KeptRows{table.layout(), kept == RowsKept::text};
  }

  /// Keeps the table's current row.
  void add(const TableReader& table) {
    const std::string_view own = has_text ? table.row_text() : "";
    rows.push_back({table.lines().line_number(), text.size(), own.size()});
    text += own;
  }
  std::string_view text_of(std::size_t row) const {
    return std::string_view(text).substr(rows[row].begin, rows[row].size);
  }

  Layout layout;
  bool has_text;
  /// The reader keeps these in step with its own rows.
  std::vector<Place> rows = {};
  std::string text = {};
};

}  // namespace locis::detail
