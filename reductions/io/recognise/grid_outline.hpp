// Finds the parts of a grid by its structure: the titles above it, the names of its columns and its
// rows, its cells, and the columns of remarks.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "reductions/io/graphs/schema.hpp"

namespace locis::detail {

struct GridOutline {
  /// The number of rows above the cells.
  std::size_t first_row = 0;
  /// A name for each field of a row, or empty if the columns have no names.
  Fields header = {};
  GridColumns columns = {};
  /// The columns beside the cells that hold further names. Times, addresses, row numbers and
  /// remarks do not count.
  std::size_t other_names = 0;
  /// Why the first row may have been taken wrongly. It is empty if there is no doubt.
  std::string doubt = {};
};

/// `rows` are the first rows of the input, and not empty. `has_header` is as --header gives it.
GridOutline outline_grid(std::vector<Fields> rows, std::optional<bool> has_header);

/// Among these columns, those that name the rows: the best one whose fields all differ, or else
/// several that differ together. `header` may be empty.
std::vector<std::size_t> choose_row_names(const Fields& header, FieldRows body,
                                          const std::vector<std::size_t>& candidates);

/// A number, a yes or a no, or a blank.
bool is_cell(std::string_view field);
/// The first rows that hold one text and nothing else.
std::size_t count_titles(FieldRows rows);
/// The fields of a column, which are empty where a row is too short.
Fields column_of(FieldRows rows, std::size_t column);
/// None is empty, and no two are the same.
bool are_distinct(std::span<const std::string> names);
/// Whether each of these whole numbers is one more than the one before.
bool count_up(std::span<const std::string> numbers);

}  // namespace locis::detail
