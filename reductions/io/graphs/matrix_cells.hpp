// What may stand in the cells of a dense matrix.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <span>

#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/io/tables/table.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

inline const TableHints kEveryRow{.takes_all_rows = true};

/// A number; 1 for a tick such as x or TRUE; 0 for nothing. Other text is no cell.
inline std::optional<Decimal> parse_cell(std::string_view text) {
  if (const auto number = parse_real(text)) return number;
  const std::string word = lower_case(text);
  if (is_missing(text) || is_among(word, " false no . ")) return Decimal{};
  return is_among(word, " x true yes ✓ ") ? std::optional(Decimal{1, 0}) : std::nullopt;
}

inline bool are_cells(std::span<const std::string> fields) {
  return std::ranges::all_of(fields,
                             [](const auto& field) { return parse_cell(field).has_value(); });
}

/// The first rows that hold one text and nothing else.
inline std::size_t count_titles(const std::vector<Fields>& rows) {
  const auto is_title = [](const Fields& row) {
    return !parse_cell(row[0]) &&
           std::all_of(row.begin() + 1, row.end(), std::mem_fn(&std::string::empty));
  };
  return std::ranges::find_if_not(rows, is_title) - rows.begin();
}

}  // namespace locis::detail
