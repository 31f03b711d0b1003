// The formats that have no mark, and are told from a table of edges by their shape.
#pragma once

#include <algorithm>
#include <functional>
#include <span>
#include <string>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/io/graphs/matrix_cells.hpp"
#include "reductions/io/recognise/find_layout.hpp"

namespace locis::detail {

inline const TableHints kEveryRow{.takes_all_rows = true};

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

/// "metis" or "hmetis" if the first line counts the others as theirs does, and else "table".
std::string counted_format(LineReader& lines);

/// Fails where it is neither plainly a matrix nor plainly none.
bool is_dense_matrix(OpenInput& input);

}  // namespace locis::detail
